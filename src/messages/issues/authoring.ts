import type { IssueFamily } from './entry.ts';

/** The notes of generated examples, the failures of exports, and the titles of quick fixes. */
export const authoringIssues = {
  'example-impossible': {
    type: 'not-supported',
    en: '{profile} is a primitive or abstract type: it has no instance of its own.',
    fr: '{profile} est un type primitif ou abstrait : il n’a pas d’instance propre.',
  },
  'example-placeholder': {
    type: 'informational',
    en: 'Replace “REPLACE-ME” in {element}. {reason}',
    fr: 'Remplacez « REPLACE-ME » dans {element}. {reason}',
  },
  'example-left-out': {
    type: 'informational',
    en: 'The optional {element} is left out. {reason}',
    fr: 'L’élément facultatif {element} est omis. {reason}',
  },
  'example-not-absent': {
    type: 'informational',
    en: 'It explains why a value is missing, and the example gives its values.',
    fr: 'Il explique l’absence d’une valeur, or l’exemple donne ses valeurs.',
  },
  'example-one-measure': {
    type: 'informational',
    en: 'The profile describes a single measurement, and names no component of it.',
    fr: 'Le profil décrit une seule mesure et n’en nomme aucun composant.',
  },
  'example-code-unknown': {
    type: 'not-found',
    en: 'The loaded packages list no suitable code of {source}.',
    fr: 'Les paquets chargés ne donnent aucun code de {source} qui convienne.',
  },
  'example-code-unbound': {
    type: 'not-found',
    en: 'The profile does not say which codes go there.',
    fr: 'Le profil ne dit pas quels codes y placer.',
  },
  'example-definition-unknown': {
    type: 'not-found',
    en: 'No loaded package defines {source}.',
    fr: 'Aucun paquet chargé ne définit {source}.',
  },
  'export-unreadable': {
    type: 'invalid',
    en: '“{name}” cannot be exported until this is fixed: {reason}',
    fr: '« {name} » ne peut pas être exporté avant cette correction : {reason}',
  },
  'export-not-a-resource': {
    type: 'not-supported',
    en: '“{name}” is not a resource, so a transaction cannot hold it.',
    fr: '« {name} » n’est pas une ressource : une transaction ne peut pas le contenir.',
  },
  'fix-add': { type: 'informational', en: 'Add “{name}”', fr: 'Ajouter « {name} »' },
  'fix-add-sample': {
    type: 'informational',
    en: 'Add “{name}” with a sample value',
    fr: 'Ajouter « {name} » avec une valeur d’exemple',
  },
  'fix-add-code': { type: 'informational', en: 'Add “{name}”: {code}', fr: 'Ajouter « {name} » : {code}' },
  'fix-set': {
    type: 'informational',
    en: 'Set “{name}” to “{value}”',
    fr: 'Donner à « {name} » la valeur « {value} »',
  },
  'fix-prescribed': {
    type: 'informational',
    en: 'Give “{name}” the value that the profile sets',
    fr: 'Donner à « {name} » la valeur fixée par le profil',
  },
  'fix-use-code': { type: 'informational', en: 'Use the code {code}', fr: 'Utiliser le code {code}' },
  'fix-rename': { type: 'informational', en: 'Rename to “{name}”', fr: 'Renommer en « {name} »' },
  'fix-remove': { type: 'informational', en: 'Remove “{name}”', fr: 'Supprimer « {name} »' },
  'fix-wrap': { type: 'informational', en: 'Put “{name}” in an array', fr: 'Mettre « {name} » dans un tableau' },
  'fix-unwrap': { type: 'informational', en: 'Take “{name}” out of its array', fr: 'Sortir « {name} » de son tableau' },
  'fix-replace': { type: 'informational', en: 'Replace with {value}', fr: 'Remplacer par {value}' },
  'fix-reorder': {
    type: 'informational',
    en: 'Put the elements in the order of the definition',
    fr: 'Ranger les éléments dans l’ordre de la définition',
  },
  'fix-insert-comma': { type: 'informational', en: 'Insert the comma', fr: 'Insérer la virgule' },
} as const satisfies IssueFamily;
