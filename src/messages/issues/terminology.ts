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
    fr: 'Les codes de {canonical} suivent une grammaire : seuls les plus courants sont listés.',
  },
  'filter-unsupported': {
    type: 'not-supported',
    en: 'The filter “{filter}” on {canonical} needs a terminology server.',
    fr: 'Le filtre « {filter} » sur {canonical} demande un serveur de terminologie.',
  },
  'server-address-invalid': {
    type: 'value',
    en: '“{server}” is not the address of a terminology server: it must start with http:// or https://.',
    fr: '« {server} » n’est pas l’adresse d’un serveur de terminologie : elle doit commencer par http:// ou https://.',
  },
  'server-unreachable': {
    type: 'exception',
    en: 'The terminology server {server} could not be reached.',
    fr: 'Le serveur de terminologie {server} n’a pas pu être joint.',
  },
  'server-timeout': {
    type: 'timeout',
    en: 'The terminology server {server} did not answer within {seconds} s.',
    fr: 'Le serveur de terminologie {server} n’a pas répondu en {seconds} s.',
  },
  'server-refused': {
    type: 'exception',
    en: 'The terminology server {server} answered with HTTP status {status}: {reason}',
    fr: 'Le serveur de terminologie {server} a répondu par le statut HTTP {status} : {reason}',
  },
  'server-unreadable': {
    type: 'exception',
    en: 'The reply of the terminology server {server} is empty, cut short or not the FHIR resource expected.',
    fr: 'La réponse du serveur de terminologie {server} est vide, tronquée ou n’est pas la ressource FHIR attendue.',
  },
  'server-lacks-definition': {
    type: 'not-found',
    en: 'The terminology server {server} could not tell either: {reason}',
    fr: 'Le serveur de terminologie {server} n’a pas su répondre non plus : {reason}',
  },
} as const satisfies IssueFamily;
