import type { IssueFamily } from './entry.ts';

export const codeIssues = {
  'binding-required': {
    type: 'code-invalid',
    en: '“{found}” is not in the value set {valueSet}, which is required here.',
    fr: '« {found} » ne fait pas partie du jeu de valeurs {valueSet}, qui est exigé ici.',
  },
  'binding-extensible': {
    type: 'code-invalid',
    en: '“{found}” is not in the value set {valueSet}. Use another code only if none of that set fits.',
    fr: '« {found} » ne fait pas partie du jeu de valeurs {valueSet}. N’employez un autre code que si aucun de ce jeu ne convient.',
  },
  'binding-preferred': {
    type: 'code-invalid',
    en: '“{found}” is not in the value set {valueSet}, which is recommended here.',
    fr: '« {found} » ne fait pas partie du jeu de valeurs {valueSet}, qui est recommandé ici.',
  },
  'binding-code-required': {
    type: 'required',
    en: 'A code from the value set {valueSet} is required here; a text or an extension is not enough.',
    fr: 'Un code du jeu de valeurs {valueSet} est exigé ici ; un texte ou une extension ne suffit pas.',
  },
  'binding-code-expected': {
    type: 'required',
    en: 'There is no code. Give one from the value set {valueSet} if one fits.',
    fr: 'Il n’y a pas de code. Indiquez-en un du jeu de valeurs {valueSet} si l’un d’eux convient.',
  },
  'binding-unchecked': {
    type: 'not-found',
    en: 'Not checked: whether “{found}” is in the value set {valueSet}. {reason}',
    fr: 'Non vérifié : l’appartenance de « {found} » au jeu de valeurs {valueSet}. {reason}',
  },
  'binding-to-code-system': {
    type: 'invalid',
    en: 'The profile binds this element to {valueSet}, which is a code system and not a value set.',
    fr: 'Le profil lie cet élément à {valueSet}, qui est un système de codes et non un jeu de valeurs.',
  },
  'code-unknown': {
    type: 'code-invalid',
    en: '“{found}” is not a code of {system}.',
    fr: '« {found} » n’est pas un code de {system}.',
  },
  'code-unchecked': {
    type: 'not-found',
    en: 'Not checked: the code “{found}”. {reason}',
    fr: 'Non vérifié : le code « {found} ». {reason}',
  },
  'code-without-system': {
    type: 'code-invalid',
    en: 'The code “{found}” has no system, so it has no defined meaning.',
    fr: 'Le code « {found} » n’a pas de système : son sens n’est donc pas défini.',
  },
  'code-case': {
    type: 'code-invalid',
    en: 'The code system writes this code “{expected}”.',
    fr: 'Le système de codes écrit ce code « {expected} ».',
  },
  'code-inactive': {
    type: 'business-rule',
    en: 'The code “{found}” is no longer active in {system}.',
    fr: 'Le code « {found} » n’est plus actif dans {system}.',
  },
  'code-abstract': {
    type: 'business-rule',
    en: 'The code “{found}” only groups other codes of {system}: choose one of those.',
    fr: 'Le code « {found} » ne sert qu’à regrouper d’autres codes de {system} : choisissez l’un d’eux.',
  },
  'unit-invalid': {
    type: 'code-invalid',
    en: '“{found}” is not a UCUM unit. Put free text in braces, or in “unit”.',
    fr: '« {found} » n’est pas une unité UCUM. Placez le texte libre entre accolades, ou dans « unit ».',
  },
  'display-wrong': {
    type: 'code-invalid',
    en: 'The display of the code “{code}” is “{expected}”, not “{found}”. Your own wording goes in “text”.',
    fr: 'Le libellé du code « {code} » est « {expected} », et non « {found} ». Votre propre formulation se place dans « text ».',
  },
  'display-restated': {
    type: 'code-invalid',
    en: 'The usual display of the code “{code}” is “{expected}”, not “{found}”. The official code system, which is not loaded, may allow both.',
    fr: 'Le libellé usuel du code « {code} » est « {expected} », et non « {found} ». Le système de codes officiel, qui n’est pas chargé, admet peut-être les deux.',
  },
  'display-from-value-set': {
    type: 'code-invalid',
    en: '“{found}” is the value set’s display for “{code}”. A receiver may only accept the code system’s: “{expected}”.',
    fr: '« {found} » est le libellé de « {code} » dans le jeu de valeurs. Un destinataire peut n’accepter que celui du système de codes : « {expected} ».',
  },
  'display-unchecked': {
    type: 'not-found',
    en: 'Not checked: the display “{found}”. The code “{code}” has none in the language “{language}”, only “{expected}”.',
    fr: 'Non vérifié : le libellé « {found} ». Le code « {code} » n’en a pas dans la langue « {language} », seulement « {expected} ».',
  },
  'system-relative': {
    type: 'code-invalid',
    en: 'The system “{found}” must be an absolute URI.',
    fr: 'Le système « {found} » doit être une URI absolue.',
  },
  'system-is-value-set': {
    type: 'code-invalid',
    en: '{found} is a value set. A system is the URL of the code system that defines the code.',
    fr: '{found} est un jeu de valeurs. Un système est l’URL du système de codes qui définit le code.',
  },
  'system-is-supplement': {
    type: 'code-invalid',
    en: '{found} is a supplement, which defines no code. Use the code system that it supplements.',
    fr: '{found} est un supplément, qui ne définit aucun code. Employez le système de codes qu’il complète.',
  },
  'system-versioned': {
    type: 'code-invalid',
    en: 'The system {found} has a version in it. The version goes in “version”.',
    fr: 'Le système {found} contient une version. La version se place dans « version ».',
  },
  'system-misspelt': {
    type: 'code-invalid',
    en: '{found} is not a known code system, but is close to one.',
    fr: '{found} n’est pas un système de codes connu, mais ressemble à l’un d’eux.',
  },
  'codes-allowed': {
    type: 'informational',
    en: 'Its codes are: {codes}.',
    fr: 'Ses codes sont : {codes}.',
  },
  'code-in-other-system': {
    type: 'informational',
    en: 'It has that code in the system {system}.',
    fr: 'Il contient ce code dans le système {system}.',
  },
  'code-withdrawn': {
    type: 'code-invalid',
    en: '“{found}” was a code of {system} when R4 was published, but HL7 has since withdrawn it.',
    fr: '« {found} » était un code de {system} à la publication de R4, mais HL7 l’a retiré depuis.',
  },
  'systems-allowed': {
    type: 'informational',
    en: 'Its codes come from: {systems}.',
    fr: 'Ses codes proviennent de : {systems}.',
  },
  'display-renamed': {
    type: 'code-invalid',
    en: '“{found}” was the display of “{code}” when R4 was published. HL7 has since changed it to “{expected}”.',
    fr: '« {found} » était le libellé de « {code} » à la publication de R4. HL7 l’a depuis remplacé par « {expected} ».',
  },
} as const satisfies IssueFamily;
