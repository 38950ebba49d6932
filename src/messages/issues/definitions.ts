import type { IssueFamily } from './entry.ts';

export const definitionIssues = {
  'definitions-unavailable': {
    type: 'exception',
    en: 'The bundled definitions could not be loaded ({path}): {reason}',
    fr: 'Les définitions embarquées n’ont pas pu être chargées ({path}) : {reason}',
  },
  'profile-not-found': {
    type: 'not-found',
    en: 'No loaded package has the profile “{profile}”.',
    fr: 'Aucun paquet chargé ne contient le profil « {profile} ».',
  },
  'profile-ambiguous': {
    type: 'multiple-matches',
    en: '“{profile}” names several profiles; give one of these URLs: {candidates}',
    fr: '« {profile} » désigne plusieurs profils ; indiquez l’une de ces URL : {candidates}',
  },
  'snapshot-base-missing': {
    type: 'not-found',
    en: '{profile} derives from {base}, which no loaded package has.',
    fr: '{profile} dérive de {base}, qu’aucun paquet chargé ne contient.',
  },
  'snapshot-circular': {
    type: 'processing',
    en: '{profile} depends on itself: {chain}',
    fr: '{profile} dépend de lui-même : {chain}',
  },
  'snapshot-malformed': {
    type: 'structure',
    en: '{profile} has no type, or has an element with no path.',
    fr: '{profile} n’a pas de type, ou contient un élément sans chemin.',
  },
  'snapshot-unknown-element': {
    type: 'processing',
    en: '{profile} constrains {element}, which its base does not have.',
    fr: '{profile} contraint {element}, que sa base ne contient pas.',
  },
  'snapshot-out-of-order': {
    type: 'processing',
    en: 'In the differential of {profile}, {element} is not in the order of the base.',
    fr: 'Dans le différentiel de {profile}, {element} ne suit pas l’ordre de la base.',
  },
  'snapshot-cardinality-widened': {
    type: 'processing',
    en: '{profile} gives {element} the cardinality {found}, wider than the {expected} of its base.',
    fr: '{profile} donne à {element} la cardinalité {found}, plus large que le {expected} de sa base.',
  },
  'snapshot-type-widened': {
    type: 'processing',
    en: '{profile} gives {element} the type {found}, but its base only allows {expected}.',
    fr: '{profile} donne à {element} le type {found}, mais sa base ne permet que {expected}.',
  },
  'snapshot-binding-weakened': {
    type: 'processing',
    en: '{profile} weakens the binding of {element} from {expected} to {found}.',
    fr: '{profile} affaiblit la liaison de {element}, de {expected} à {found}.',
  },
  'snapshot-slicing-changed': {
    type: 'processing',
    en: '{profile} changes the slicing that {element} inherits; it may only tighten it.',
    fr: '{profile} modifie le découpage dont {element} hérite ; il ne peut que le resserrer.',
  },
  'snapshot-slicing-closed': {
    type: 'processing',
    en: '{profile} adds the slice {element} to a slicing that its base has closed.',
    fr: '{profile} ajoute la tranche {element} à un découpage que sa base a fermé.',
  },
  'snapshot-profile-missing': {
    type: 'not-found',
    en: '{profile} uses {missing} at {element}, but no loaded package has it.',
    fr: '{profile} utilise {missing} en {element}, mais aucun paquet chargé ne le contient.',
  },
} as const satisfies IssueFamily;
