import type { IssueFamily } from './entry.ts';

export const bundleIssues = {
  'bundle-link-paging': {
    type: 'business-rule',
    en: 'The link “{found}” pages through search results, but this Bundle is a {type}.',
    fr: 'Le lien « {found} » sert à parcourir des résultats de recherche, or ce Bundle est de type {type}.',
  },
  'bundle-link-duplicate': {
    type: 'duplicate',
    en: 'The link “{found}” may appear only once.',
    fr: 'Le lien « {found} » ne peut figurer qu’une fois.',
  },
  'bundle-full-url-missing': {
    type: 'required',
    en: 'Each entry of a {type} needs a fullUrl.',
    fr: 'Chaque entrée d’un Bundle de type {type} doit avoir un fullUrl.',
  },
  'bundle-full-url-needed': {
    type: 'required',
    en: 'This entry needs a fullUrl, such as a urn:uuid, from which to resolve its references.',
    fr: 'Cette entrée doit avoir un fullUrl, par exemple un urn:uuid, à partir duquel résoudre ses références.',
  },
  'bundle-full-url-relative': {
    type: 'value',
    en: 'A fullUrl is an absolute URL or a urn:uuid; “{found}” was found.',
    fr: 'Un fullUrl est une URL absolue ou un urn:uuid ; « {found} » a été trouvé.',
  },
  'bundle-full-url-no-id': {
    type: 'required',
    en: 'The fullUrl {found} gives the id “{id}”, but the resource has no id.',
    fr: 'Le fullUrl {found} annonce l’id « {id} », mais la ressource n’a pas d’id.',
  },
  'bundle-full-url-mismatch': {
    type: 'value',
    en: 'The fullUrl {found} must end with the resource’s type and id, {expected}.',
    fr: 'Le fullUrl {found} doit se terminer par le type et l’id de la ressource, {expected}.',
  },
  'bundle-full-url-canonical': {
    type: 'value',
    en: 'The canonical URL {found} can serve as the fullUrl only if it ends with the resource’s type and id.',
    fr: 'L’URL canonique {found} ne peut servir de fullUrl que si elle se termine par le type et l’id de la ressource.',
  },
  'bundle-full-url-duplicate': {
    type: 'duplicate',
    en: 'Another entry has the fullUrl {found} and the same version (bdl-7).',
    fr: 'Une autre entrée a le fullUrl {found} et la même version (bdl-7).',
  },
  'bundle-head-missing': {
    type: 'required',
    en: 'The first entry of a {type} holds a {expected}.',
    fr: 'La première entrée d’un Bundle de type {type} contient une ressource {expected}.',
  },
  'bundle-reference-missing': {
    type: 'not-found',
    en: 'A {type} must hold what it refers to, but no entry matches {found}.',
    fr: 'Un Bundle de type {type} doit contenir ce qu’il référence, mais aucune entrée ne correspond à {found}.',
  },
  'bundle-namesake': {
    type: 'informational',
    en: 'The entry {fullUrl} has that type and id, but a reference is resolved by fullUrl and version.',
    fr: 'L’entrée {fullUrl} a ce type et cet id, mais une référence se résout par le fullUrl et la version.',
  },
  'bundle-entry-unlinked': {
    type: 'business-rule',
    en: 'No chain of references links this entry to the {expected}.',
    fr: 'Aucune chaîne de références ne relie cette entrée à la ressource {expected}.',
  },
  'bundle-entry-linked-backwards': {
    type: 'business-rule',
    en: 'This entry refers to the document’s content, but the Composition does not lead to it.',
    fr: 'Cette entrée fait référence au contenu du document, mais la Composition n’y mène pas.',
  },
  'bundle-search-no-self': {
    type: 'business-rule',
    en: 'A search set should have a “self” link that says what was searched for.',
    fr: 'Un résultat de recherche devrait avoir un lien « self » indiquant ce qui a été cherché.',
  },
  'bundle-search-no-resource': {
    type: 'required',
    en: 'Each entry of a search set holds a resource.',
    fr: 'Chaque entrée d’un résultat de recherche contient une ressource.',
  },
  'bundle-search-no-id': {
    type: 'required',
    en: 'A resource in a search set needs an id.',
    fr: 'Une ressource figurant dans un résultat de recherche doit avoir un id.',
  },
  'bundle-search-type': {
    type: 'business-rule',
    en: 'This match is a {found}, but the search was for {expected}.',
    fr: 'Ce résultat est de type {found}, alors que la recherche portait sur {expected}.',
  },
  'bundle-request-no-resource': {
    type: 'required',
    en: 'A {method} request needs a resource.',
    fr: 'Une requête {method} doit porter une ressource.',
  },
  'bundle-request-url': {
    type: 'value',
    en: 'A {method} of this resource goes to {expected}, not {found}.',
    fr: 'Une requête {method} pour cette ressource s’adresse à {expected}, et non à {found}.',
  },
} as const satisfies IssueFamily;
