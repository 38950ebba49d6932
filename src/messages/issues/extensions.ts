import type { IssueFamily } from './entry.ts';

export const extensionIssues = {
  'extension-unknown': {
    type: 'extension',
    en: 'No loaded package defines the extension {found}.',
    fr: 'Aucun paquet chargé ne définit l’extension {found}.',
  },
  'extension-unavailable': {
    type: 'not-found',
    en: 'Not checked: the definition of the extension {missing} is not loaded.',
    fr: 'Non vérifié : la définition de l’extension {missing} n’est pas chargée.',
  },
  'extension-url-relative': {
    type: 'extension',
    en: 'The URL of an extension is absolute; “{found}” only suits a part of another extension.',
    fr: 'L’URL d’une extension est absolue ; « {found} » ne convient qu’à une partie d’une autre extension.',
  },
  'extension-url-versioned': {
    type: 'extension',
    en: 'The URL of an extension takes no version; {found} was found.',
    fr: 'L’URL d’une extension ne porte pas de version ; {found} a été trouvé.',
  },
  'extension-part-unknown': {
    type: 'extension',
    en: 'This extension has no part “{found}”; its parts are: {expected}.',
    fr: 'Cette extension n’a pas de partie « {found} » ; ses parties sont : {expected}.',
  },
  'extension-not-an-extension': {
    type: 'extension',
    en: '{found} describes a {type}, not an extension.',
    fr: '{found} décrit le type {type}, et non une extension.',
  },
  'extension-is-modifier': {
    type: 'extension',
    en: '{name} changes the meaning of its element, so it goes in “modifierExtension”.',
    fr: '{name} modifie le sens de son élément : elle se place donc dans « modifierExtension ».',
  },
  'extension-is-not-modifier': {
    type: 'extension',
    en: '{name} is not a modifier, so it goes in “extension”.',
    fr: '{name} n’est pas un modificateur : elle se place donc dans « extension ».',
  },
  'extension-other-release': {
    type: 'extension',
    en: 'The extension {name} is meant for other releases of FHIR than R4.',
    fr: 'L’extension {name} est destinée à d’autres versions de FHIR que R4.',
  },
  'extension-context': {
    type: 'extension',
    en: 'The extension {name} is not allowed on {found}, only on: {expected}.',
    fr: 'L’extension {name} n’est pas permise sur {found}, mais seulement sur : {expected}.',
  },
  'extension-context-invariant': {
    type: 'extension',
    en: 'The extension {name} is only allowed where this holds: {expression}',
    fr: 'L’extension {name} n’est permise que si cette condition est vraie : {expression}',
  },
} as const satisfies IssueFamily;
