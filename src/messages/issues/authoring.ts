import type { IssueFamily } from './entry.ts';

/** The notes of generated examples, and the titles of quick fixes. */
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
} as const satisfies IssueFamily;
