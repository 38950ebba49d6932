import type { IssueFamily } from './entry.ts';

export const structureIssues = {
  'resource-type-missing': {
    type: 'structure',
    en: '“resourceType” is missing, so the kind of resource is unknown.',
    fr: '« resourceType » manque : le type de la ressource est donc inconnu.',
  },
  'resource-type-unknown': {
    type: 'structure',
    en: '“{found}” is not a FHIR R4 resource type.',
    fr: '« {found} » n’est pas un type de ressource de FHIR R4.',
  },
  'resource-type-wrong': {
    type: 'structure',
    en: 'This is a {found}, but {expected} is expected.',
    fr: 'Le type est {found}, alors que {expected} est attendu.',
  },
  'element-unknown': {
    type: 'structure',
    en: '{parent} has no element “{name}”.',
    fr: '{parent} n’a pas d’élément « {name} ».',
  },
  'choice-type-unknown': {
    type: 'structure',
    en: '“{name}” is not a form of {element}, which takes {expected}.',
    fr: '« {name} » n’est pas une forme de {element}, qui accepte {expected}.',
  },
  'type-not-allowed': {
    type: 'structure',
    en: '{element} is a {found} here, but only {expected} is allowed.',
    fr: '{element} est ici de type {found}, alors que seul {expected} est permis.',
  },
  'type-unavailable': {
    type: 'not-found',
    en: 'Not checked: no loaded package defines the type {missing}.',
    fr: 'Non vérifié : aucun paquet chargé ne définit le type {missing}.',
  },
  'array-expected': {
    type: 'structure',
    en: '“{name}” can repeat, so it is written as an array, even for one item.',
    fr: '« {name} » peut se répéter : il s’écrit donc sous forme de tableau, même pour un seul élément.',
  },
  'array-unexpected': {
    type: 'structure',
    en: '“{name}” takes a single value, not an array.',
    fr: '« {name} » prend une seule valeur, et non un tableau.',
  },
  'object-expected': {
    type: 'structure',
    en: '“{name}” is a {type}, which has elements of its own; a plain value was found.',
    fr: '« {name} » est de type {type}, qui a ses propres éléments ; une valeur simple a été trouvée.',
  },
  'primitive-expected': {
    type: 'structure',
    en: '“{name}” is a {type}, written as a plain value; an object was found.',
    fr: '« {name} » est de type {type}, qui s’écrit comme une valeur simple ; un objet a été trouvé.',
  },
  'string-expected': {
    type: 'structure',
    en: '“{name}” is a {type}, written between quotes; {found} was found.',
    fr: '« {name} » est de type {type}, qui s’écrit entre guillemets ; {found} a été trouvé.',
  },
  'number-expected': {
    type: 'structure',
    en: '“{name}” is a {type}, written as a number without quotes; {found} was found.',
    fr: '« {name} » est de type {type}, qui s’écrit comme un nombre sans guillemets ; {found} a été trouvé.',
  },
  'boolean-expected': {
    type: 'structure',
    en: '“{name}” is true or false, without quotes; {found} was found.',
    fr: '« {name} » vaut true ou false, sans guillemets ; {found} a été trouvé.',
  },
  'not-extensible': {
    type: 'structure',
    en: '“{name}” is a bare value: it takes no id and no extension.',
    fr: '« {name} » ne porte qu’une valeur : il n’accepte ni id ni extension.',
  },
  'element-empty': {
    type: 'structure',
    en: '“{name}” is empty; give it a value or children, or leave it out.',
    fr: '« {name} » est vide ; donnez-lui une valeur ou des sous-éléments, ou retirez-le.',
  },
  'element-required': {
    type: 'required',
    en: '{element} is required, but missing.',
    fr: '{element} est obligatoire, mais absent.',
  },
  'element-too-few': {
    type: 'required',
    en: '{element} needs at least {min} items; {found} found.',
    fr: '{element} exige au moins {min} occurrences ; il y en a {found}.',
  },
  'element-too-many': {
    type: 'structure',
    en: '{element} allows at most {max}; {found} found.',
    fr: '{element} admet au plus {max} occurrence(s) ; il y en a {found}.',
  },
  'element-prohibited': {
    type: 'structure',
    en: '{element} is not allowed here.',
    fr: '{element} n’est pas permis ici.',
  },
  'choice-repeated': {
    type: 'structure',
    en: '{element} takes one form only, but is given as {found}.',
    fr: '{element} ne prend qu’une forme, mais figure sous les formes {found}.',
  },
  'did-you-mean': {
    type: 'informational',
    en: 'Did you mean “{suggestion}”?',
    fr: 'Vouliez-vous dire « {suggestion} » ?',
  },
  'conversion-lossy': {
    type: 'structure',
    en: 'The text cannot be converted without loss until this is fixed: {reason}',
    fr: 'Le texte ne peut pas être converti sans perte tant que ceci n’est pas corrigé : {reason}',
  },
  'id-duplicate': {
    type: 'duplicate',
    en: 'The id “{found}” is already used in this resource.',
    fr: 'L’id « {found} » est déjà utilisé dans cette ressource.',
  },
} as const satisfies IssueFamily;
