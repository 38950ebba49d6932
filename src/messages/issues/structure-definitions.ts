import type { IssueFamily } from './entry.ts';

export const structureDefinitionIssues = {
  'derivation-missing': {
    type: 'required',
    en: 'With a base, “derivation” must say whether this constrains it or specialises it.',
    fr: 'En présence d’une base, « derivation » doit dire si cette définition la contraint ou la spécialise.',
  },
  'derivation-differs': {
    type: 'business-rule',
    en: '“{property}” must be the same as in the base, {expected}, not {found}.',
    fr: '« {property} » doit avoir la même valeur que dans la base, {expected}, et non {found}.',
  },
  'derivation-same-type': {
    type: 'business-rule',
    en: 'A specialisation defines a new type: it cannot keep its base’s, {found}.',
    fr: 'Une spécialisation définit un nouveau type : elle ne peut pas garder celui de sa base, {found}.',
  },
  'element-path-root': {
    type: 'value',
    en: 'The path {found} must start with the type’s name, {expected}.',
    fr: 'Le chemin {found} doit commencer par le nom du type, {expected}.',
  },
  'element-property-misplaced': {
    type: 'structure',
    en: '“{property}” is not allowed on {element} in this kind of definition.',
    fr: '« {property} » n’est pas admis sur {element} dans ce genre de définition.',
  },
  'element-property-type': {
    type: 'structure',
    en: '“{property}” does not apply to an element of type {types}.',
    fr: '« {property} » ne s’applique pas à un élément de type {types}.',
  },
  'element-value-type': {
    type: 'structure',
    en: 'The element’s type is {types}, so it cannot take a “{found}”.',
    fr: 'L’élément est de type {types} : il ne peut donc pas recevoir de « {found} ».',
  },
  'element-type-missing': {
    type: 'required',
    en: '{element} needs a type or a content reference.',
    fr: '{element} doit avoir un type ou une référence de contenu.',
  },
  'element-type-unknown': {
    type: 'value',
    en: '“{found}” is not a FHIR R4 type.',
    fr: '« {found} » n’est pas un type de FHIR R4.',
  },
  'element-profile-type': {
    type: 'invalid',
    en: '{found} is a profile of {type}, not of {expected}.',
    fr: '{found} est un profil de {type}, et non de {expected}.',
  },
  'element-target-kind': {
    type: 'invalid',
    en: '{found} describes a {type}, which a {expected} cannot point to.',
    fr: '{found} décrit un type {type}, vers lequel un type {expected} ne peut pas pointer.',
  },
  'element-target-widened': {
    type: 'business-rule',
    en: 'The target {found} does not derive from any that the base allows: {expected}.',
    fr: 'La cible {found} ne dérive d’aucune de celles que permet la base : {expected}.',
  },
  'element-flag-changed': {
    type: 'business-rule',
    en: 'The base sets “{property}” to {expected}, which a profile cannot undo.',
    fr: 'La base fixe « {property} » à {expected}, ce qu’un profil ne peut pas défaire.',
  },
  'element-value-conflict': {
    type: 'business-rule',
    en: 'The base already prescribes {expected}, which this value contradicts.',
    fr: 'La base impose déjà {expected}, ce que cette valeur contredit.',
  },
  'element-binding-widened': {
    type: 'business-rule',
    en: 'The value set has the code “{found}”, which the base’s required value set, {valueSet}, does not.',
    fr: 'Le jeu de valeurs contient le code « {found} », absent de celui qu’exige la base, {valueSet}.',
  },
  'slicing-not-repeating': {
    type: 'structure',
    en: '{element} neither repeats nor is a choice of types, so it cannot be sliced.',
    fr: '{element} ne se répète pas et n’est pas un choix de types : il ne peut donc pas être découpé.',
  },
  'slicing-undeclared': {
    type: 'structure',
    en: 'The slice “{name}” comes with no “slicing” on {element} to say how slices are told apart.',
    fr: 'La tranche « {name} » n’est précédée d’aucun « slicing » sur {element} qui dise comment distinguer les tranches.',
  },
  'slicing-overfull': {
    type: 'business-rule',
    en: 'The slices of {element} need {min} items in all, but at most {max} are allowed.',
    fr: 'Les tranches de {element} exigent {min} éléments en tout, mais le maximum est de {max}.',
  },
  'constraint-key-taken': {
    type: 'duplicate',
    en: 'The key {key} already belongs to another rule: {expression}',
    fr: 'La clé {key} appartient déjà à une autre règle : {expression}',
  },
  'constraint-source': {
    type: 'value',
    en: 'A rule in the differential belongs to this profile: its source cannot be {found}.',
    fr: 'Une règle du différentiel appartient à ce profil : sa source ne peut pas être {found}.',
  },
  'extension-definition-url': {
    type: 'business-rule',
    en: 'The differential must fix Extension.url to the definition’s own URL, {expected}.',
    fr: 'Le différentiel doit fixer Extension.url à l’URL de la définition elle-même, {expected}.',
  },
  'extension-context-unknown': {
    type: 'value',
    en: 'The context “{found}” is not an element of FHIR R4 or of a loaded profile.',
    fr: 'Le contexte « {found} » n’est pas un élément de FHIR R4 ni d’un profil chargé.',
  },
  'obligation-profile-excess': {
    type: 'business-rule',
    en: 'An obligation profile only adds obligations, must-support, cardinalities and advisory bindings: “{property}” has no place in it.',
    fr: 'Un profil d’obligations n’ajoute que des obligations, des must-support, des cardinalités et des liaisons indicatives : « {property} » n’y a pas sa place.',
  },
  'obligation-profile-expected': {
    type: 'business-rule',
    en: '{found} is not marked as an obligation profile, so no obligation can be inherited from it.',
    fr: '{found} n’est pas marqué comme profil d’obligations : aucune obligation ne peut donc en être héritée.',
  },
  'obligation-profile-base': {
    type: 'business-rule',
    en: 'The obligation profile {found} must have the same base as this profile, {expected}.',
    fr: 'Le profil d’obligations {found} doit avoir la même base que ce profil, {expected}.',
  },
  'compliance-broken': {
    type: 'business-rule',
    en: 'The profile claims to comply with {profile}, but is looser in the {property} of {element}.',
    fr: 'Le profil se dit conforme à {profile}, mais il est moins strict sur {property} dans {element}.',
  },
  'element-type-unnamed': {
    type: 'required',
    en: 'In R4, a type needs a code: extensions are not enough.',
    fr: 'En R4, un type doit avoir un code : des extensions ne suffisent pas.',
  },
  'binding-usage-element': {
    type: 'value',
    en: 'The usage names “{found}”, which is not an element of this profile.',
    fr: 'L’usage désigne « {found} », qui n’est pas un élément de ce profil.',
  },
  'binding-usage-type': {
    type: 'value',
    en: 'A usage that names an element gives its value as a CodeableConcept, not a {found}.',
    fr: 'Un usage qui désigne un élément donne sa valeur sous forme de CodeableConcept, et non de {found}.',
  },
  'slicing-choice': {
    type: 'structure',
    en: '{element} is a choice of types: its slicing must be unordered, with the single discriminator “type” on “$this”.',
    fr: '{element} est un choix de types : son découpage doit être non ordonné, avec pour seul discriminateur « type » sur « $this ».',
  },
  'slicing-redefined': {
    type: 'structure',
    en: 'The slice {element} has a slicing that differs from its list’s, but no slices of its own.',
    fr: 'La tranche {element} porte un découpage différent de celui de sa liste, mais n’a aucune sous-tranche.',
  },
  'slicing-type-name': {
    type: 'value',
    en: 'A slice of a choice is named after its type: {expected}.',
    fr: 'Une tranche d’un choix de types porte le nom de son type : {expected}.',
  },
  'slicing-type-required': {
    type: 'business-rule',
    en: '{element} is required, and a choice has one value, so {other} can never occur.',
    fr: '{element} est obligatoire, et un choix n’a qu’une valeur : {other} ne peut donc jamais apparaître.',
  },
  'element-restated': {
    type: 'duplicate',
    en: 'The differential already has an element for {element}.',
    fr: 'Le différentiel contient déjà un élément pour {element}.',
  },
  'element-profile-element': {
    type: 'not-found',
    en: '{profile} has no element {element}.',
    fr: '{profile} n’a pas d’élément {element}.',
  },
  'obligation-profile-element': {
    type: 'business-rule',
    en: 'An obligation profile keeps to the elements of its base’s snapshot, and {element} is not one of them.',
    fr: 'Un profil d’obligations s’en tient aux éléments du snapshot de sa base, dont {element} ne fait pas partie.',
  },
} as const satisfies IssueFamily;
