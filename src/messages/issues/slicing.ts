import type { IssueFamily } from './entry.ts';

export const slicingIssues = {
  'slice-none': {
    type: 'structure',
    en: 'This item fits no slice of {element}, and the slicing is closed.',
    fr: 'Cet élément n’entre dans aucune tranche de {element}, dont le découpage est fermé.',
  },
  'slice-ambiguous': {
    type: 'multiple-matches',
    en: 'This item fits several slices of {element}, but may be in only one: {slices}.',
    fr: 'Cet élément entre dans plusieurs tranches de {element}, alors qu’une seule est permise : {slices}.',
  },
  'slice-undecided': {
    type: 'not-found',
    en: 'Not checked: which slice of {element} this item is in. {reason}',
    fr: 'Non vérifié : la tranche de {element} dont relève cet élément. {reason}',
  },
  'slice-order': {
    type: 'structure',
    en: '{element} must come before {other}: the slices are ordered.',
    fr: '{element} doit précéder {other} : les tranches sont ordonnées.',
  },
  'slice-after-stray': {
    type: 'structure',
    en: '{element} must come before the items that are in no slice.',
    fr: '{element} doit précéder les éléments qui ne relèvent d’aucune tranche.',
  },
  'slice-undiscriminated': {
    type: 'processing',
    en: 'its discriminators say nothing of {element}, so items were matched against the whole slice.',
    fr: 'ses discriminants ne disent rien de {element} ; les éléments ont donc été comparés à la tranche entière.',
  },
  'nearest-item': {
    type: 'informational',
    en: 'The nearest item is {item}: {reason}',
    fr: 'L’élément le plus proche est {item} : {reason}',
  },
  'nearest-slice': {
    type: 'informational',
    en: 'The nearest slice is “{slice}”: {reason}',
    fr: 'La tranche la plus proche est « {slice} » : {reason}',
  },
  'slice-value-differs': {
    type: 'informational',
    en: 'its “{path}” is {found}, where the slice asks for {expected}.',
    fr: 'son « {path} » vaut {found}, alors que la tranche demande {expected}.',
  },
  'slice-value-absent': {
    type: 'informational',
    en: 'it has no “{path}”, where the slice asks for {expected}.',
    fr: 'il n’a pas de « {path} », alors que la tranche demande {expected}.',
  },
  'slice-value-required': {
    type: 'informational',
    en: 'it has no “{path}”, which the slice requires.',
    fr: 'il n’a pas de « {path} », que la tranche exige.',
  },
  'slice-value-forbidden': {
    type: 'informational',
    en: 'it has a “{path}”, which the slice excludes.',
    fr: 'il a un « {path} », que la tranche exclut.',
  },
  'slice-value-outside': {
    type: 'informational',
    en: 'its “{path}” is not in the value set {valueSet}.',
    fr: 'son « {path} » n’est pas dans le jeu de valeurs {valueSet}.',
  },
} as const satisfies IssueFamily;
