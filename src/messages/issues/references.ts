import type { IssueFamily } from './entry.ts';

export const referenceIssues = {
  'reference-empty': {
    type: 'value',
    en: 'The reference has no target, identifier or display text.',
    fr: 'La référence n’a ni cible, ni identifiant, ni libellé.',
  },
  'reference-malformed': {
    type: 'value',
    en: '“{found}” is not a reference: write Type/id, #id, an absolute URL or Type?name=value, with no blank.',
    fr: '« {found} » n’est pas une référence : écrivez Type/id, #id, une URL absolue ou Type?nom=valeur, sans blanc.',
  },
  'reference-conditional': {
    type: 'value',
    en: '“{found}” is a search, which stands for a reference only in a transaction.',
    fr: '« {found} » est une recherche, qui ne tient lieu de référence que dans une transaction.',
  },
  'reference-contained-missing': {
    type: 'not-found',
    en: '“{found}” names no contained resource (ref-1).',
    fr: '« {found} » ne désigne aucune ressource contenue (ref-1).',
  },
  'reference-not-in-bundle': {
    type: 'not-found',
    en: 'No entry of the Bundle has the fullUrl {found}.',
    fr: 'Aucune entrée du Bundle n’a pour fullUrl {found}.',
  },
  'reference-outside': {
    type: 'not-found',
    en: '{found} lies outside this instance.',
    fr: '{found} se trouve hors de cette instance.',
  },
  'reference-ambiguous': {
    type: 'multiple-matches',
    en: '{found} matches {count} entries; it must match one.',
    fr: '{found} correspond à {count} entrées ; une seule est permise.',
  },
  'reference-type-mismatch': {
    type: 'value',
    en: 'The reference announces a {expected}, but its target is a {found}.',
    fr: 'La référence annonce le type {expected}, mais sa cible est de type {found}.',
  },
  'reference-target-type': {
    type: 'structure',
    en: 'The target is a {found}, but must be one of: {expected}.',
    fr: 'La cible est de type {found}, mais doit figurer parmi : {expected}.',
  },
  'reference-target-profile': {
    type: 'structure',
    en: 'The target {found} must conform to one of these profiles, and conforms to none: {expected}.',
    fr: 'La cible {found} doit être conforme à l’un de ces profils, et ne l’est à aucun : {expected}.',
  },
  'reference-aggregation': {
    type: 'structure',
    en: 'The target is “{found}”, but must be one of: {expected}.',
    fr: 'Le mode d’agrégation de la cible est « {found} », mais doit figurer parmi : {expected}.',
  },
  'reference-version-required': {
    type: 'value',
    en: '{found} must name a version, with /_history/.',
    fr: '{found} doit désigner une version, avec /_history/.',
  },
  'reference-version-forbidden': {
    type: 'value',
    en: '{found} may not name a version.',
    fr: '{found} ne doit pas désigner de version.',
  },
  'contained-id-missing': {
    type: 'required',
    en: 'A contained resource needs an id, to be referred to.',
    fr: 'Une ressource contenue doit avoir un id, pour être référencée.',
  },
  'contained-unreferenced': {
    type: 'invariant',
    en: 'Nothing refers to the contained resource #{id}, and it does not refer to its container (dom-3).',
    fr: 'Rien ne fait référence à la ressource contenue #{id}, qui ne fait pas non plus référence à son conteneur (dom-3).',
  },
} as const satisfies IssueFamily;
