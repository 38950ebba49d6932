import type { IssueFamily } from './entry.ts';

export const terminologyIssues = {
  'value-set-unavailable': {
    type: 'not-found',
    en: 'No loaded package has the value set {canonical}.',
    fr: 'Aucun paquet chargé ne contient le jeu de valeurs {canonical}.',
  },
  'value-set-partial': {
    type: 'not-found',
    en: 'Only part of the value set {canonical} is loaded.',
    fr: 'Seule une partie du jeu de valeurs {canonical} est chargée.',
  },
  'value-set-circular': {
    type: 'processing',
    en: 'The value set {canonical} imports itself.',
    fr: 'Le jeu de valeurs {canonical} s’importe lui-même.',
  },
  'value-set-too-deep': {
    type: 'too-costly',
    en: 'The value set {canonical} lies at the end of too long a chain of imports.',
    fr: 'Le jeu de valeurs {canonical} se trouve au bout d’une chaîne d’imports trop longue.',
  },
  'code-system-unavailable': {
    type: 'not-found',
    en: 'No loaded package has the codes of {canonical}.',
    fr: 'Aucun paquet chargé ne contient les codes de {canonical}.',
  },
  'code-system-partial': {
    type: 'not-found',
    en: 'Only some codes of {canonical} are loaded.',
    fr: 'Seuls certains codes de {canonical} sont chargés.',
  },
  'code-system-unlistable': {
    type: 'too-costly',
    en: 'The codes of {canonical} follow a grammar: only the usual ones are listed.',
    fr: 'Les codes de {canonical} suivent une grammaire : seuls les plus courants sont listés.',
  },
  'filter-unsupported': {
    type: 'not-supported',
    en: 'The filter “{filter}” on {canonical} needs a terminology server.',
    fr: 'Le filtre « {filter} » sur {canonical} demande un serveur de terminologie.',
  },
} as const satisfies IssueFamily;
