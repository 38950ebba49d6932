import type { IssueFamily } from './entry.ts';

export const conformanceIssues = {
  'definition-unavailable': {
    type: 'not-found',
    en: 'Not checked: no loaded package has {missing}.',
    fr: 'Non vérifié : aucun paquet chargé ne contient {missing}.',
  },
  'definition-wrong-type': {
    type: 'invalid',
    en: '{found} is a {type}, where a {expected} is needed.',
    fr: '{found} est une ressource {type}, là où il faut une ressource {expected}.',
  },
  'regex-malformed': {
    type: 'value',
    en: '“{found}” is not a valid regular expression.',
    fr: '« {found} » n’est pas une expression régulière valide.',
  },
  'fhirpath-syntax': {
    type: 'value',
    en: 'This is not valid FHIRPath: {reason}',
    fr: 'Cette expression FHIRPath n’est pas valide : {reason}',
  },
  'fhirpath-unknown-name': {
    type: 'value',
    en: '{type} has no element “{found}”.',
    fr: '{type} n’a pas d’élément « {found} ».',
  },
  'fhirpath-unknown-function': {
    type: 'value',
    en: 'FHIRPath has no function “{found}”.',
    fr: 'FHIRPath n’a pas de fonction « {found} ».',
  },
  'include-system-versioned': {
    type: 'value',
    en: 'The version “{version}” goes in “version”, not in “system”.',
    fr: 'La version « {version} » se place dans « version », et non dans « system ».',
  },
  'include-system-local': {
    type: 'value',
    en: 'A contained code system is named by its own absolute URL, not by “{found}”.',
    fr: 'Un système de codes contenu se désigne par sa propre URL absolue, et non par « {found} ».',
  },
  'include-intersection': {
    type: 'informational',
    en: 'Several value sets in one include keep only the codes that they share. For all their codes, use one include each.',
    fr: 'Plusieurs jeux de valeurs dans une même inclusion ne gardent que leurs codes communs. Pour tous leurs codes, faites une inclusion par jeu.',
  },
  'include-code-repeated': {
    type: 'duplicate',
    en: 'The code “{found}” is listed twice.',
    fr: 'Le code « {found} » figure deux fois.',
  },
  'filter-property-unknown': {
    type: 'value',
    en: '{system} defines no property or filter “{found}”.',
    fr: '{system} ne définit pas de propriété ni de filtre « {found} ».',
  },
  'filter-operator': {
    type: 'value',
    en: 'The operator “{found}” does not apply to “{property}”, which takes: {expected}.',
    fr: 'L’opérateur « {found} » ne s’applique pas à « {property} », qui admet : {expected}.',
  },
  'filter-value-type': {
    type: 'value',
    en: '“{found}” is not a value of type {type}, which this filter on “{property}” needs.',
    fr: '« {found} » n’est pas une valeur de type {type}, comme l’exige ce filtre sur « {property} ».',
  },
  'filter-value-coding': {
    type: 'value',
    en: '“{property}” is a Coding: write its value as system#code, not “{found}”.',
    fr: '« {property} » est un Coding : écrivez sa valeur sous la forme système#code, et non « {found} ».',
  },
  'concept-duplicate': {
    type: 'duplicate',
    en: 'The code “{found}” is already defined.',
    fr: 'Le code « {found} » est déjà défini.',
  },
  'concept-count': {
    type: 'value',
    en: 'The count says {found}, but the code system has {expected} concepts.',
    fr: 'Le décompte indique {found}, mais le système de codes compte {expected} concepts.',
  },
  'concept-not-present': {
    type: 'business-rule',
    en: 'A code system whose content is “not-present” cannot list concepts.',
    fr: 'Un système de codes dont le contenu est « not-present » ne peut pas lister de concepts.',
  },
  'concept-none': {
    type: 'business-rule',
    en: 'The code system says it is complete, but has no concept.',
    fr: 'Le système de codes se dit complet, mais n’a aucun concept.',
  },
  'supplement-content': {
    type: 'business-rule',
    en: '“supplements” and the content “supplement” go together: give both or neither.',
    fr: '« supplements » et le contenu « supplement » vont de pair : indiquez les deux, ou aucun.',
  },
  'supplement-redefines': {
    type: 'business-rule',
    en: 'A supplement takes “{property}” from the code system that it supplements.',
    fr: 'Un supplément tient « {property} » du système de codes qu’il complète.',
  },
  'code-system-value-set': {
    type: 'business-rule',
    en: '{found} should hold all the codes of this code system and nothing else, but does not.',
    fr: '{found} devrait contenir tous les codes de ce système de codes et rien d’autre, ce qui n’est pas le cas.',
  },
  'property-duplicate': {
    type: 'duplicate',
    en: 'Another property already has “{found}” as its {name}.',
    fr: 'Une autre propriété a déjà « {found} » pour {name}.',
  },
  'property-uri-relative': {
    type: 'value',
    en: 'The property’s URI “{found}” must be absolute.',
    fr: 'L’URI de la propriété, « {found} », doit être absolue.',
  },
  'property-uri-unknown': {
    type: 'value',
    en: '{found} is not one of the concept properties that FHIR R4 defines.',
    fr: '{found} ne fait pas partie des propriétés de concept définies par FHIR R4.',
  },
  'property-code-mismatch': {
    type: 'business-rule',
    en: 'The URI is that of the standard property “{expected}”, but the code is that of “{found}”.',
    fr: 'L’URI est celle de la propriété standard « {expected} », mais le code est celui de « {found} ».',
  },
  'property-type': {
    type: 'value',
    en: 'The property “{property}” is of type {expected}, not {found}.',
    fr: 'La propriété « {property} » est de type {expected}, et non {found}.',
  },
  'property-undeclared': {
    type: 'value',
    en: 'The code system declares no property “{found}”.',
    fr: 'Le système de codes ne déclare pas de propriété « {found} ».',
  },
  'map-code-outside-scope': {
    type: 'code-invalid',
    en: '“{found}” is not in {valueSet}, the value set that this side of the map covers.',
    fr: '« {found} » ne fait pas partie de {valueSet}, le jeu de valeurs que couvre ce côté de la correspondance.',
  },
  'search-base': {
    type: 'business-rule',
    en: 'The parameter derives from {base}, which does not apply to {found}.',
    fr: 'Le paramètre dérive de {base}, qui ne s’applique pas à {found}.',
  },
  'search-type': {
    type: 'business-rule',
    en: 'The parameter derives from {base}, so its type must be {expected}.',
    fr: 'Le paramètre dérive de {base} : son type doit donc être {expected}.',
  },
  'search-components': {
    type: 'required',
    en: 'A composite search parameter needs at least two components.',
    fr: 'Un paramètre de recherche composite doit avoir au moins deux composants.',
  },
  'parameter-duplicate': {
    type: 'duplicate',
    en: 'The parameter “{name}” is already defined.',
    fr: 'Le paramètre « {name} » est déjà défini.',
  },
  'parameter-profile-differs': {
    type: 'business-rule',
    en: 'The parameter “{name}” has {found} as its {property}, but has {expected} in the profile.',
    fr: 'Le paramètre « {name} » a {found} pour {property}, mais {expected} dans le profil.',
  },
  'parameter-not-in-profile': {
    type: 'business-rule',
    en: 'The profile has no slice for the parameter “{name}”.',
    fr: 'Le profil n’a pas de tranche pour le paramètre « {name} ».',
  },
  'parameter-only-in-profile': {
    type: 'business-rule',
    en: 'The profile has a parameter “{name}” that the operation does not define.',
    fr: 'Le profil a un paramètre « {name} » que l’opération ne définit pas.',
  },
  'include-system-oid': {
    type: 'value',
    en: '{found} is the OID of a code system that has a URL. Use that: {expected}.',
    fr: '{found} est l’OID d’un système de codes qui a une URL. Utilisez-la : {expected}.',
  },
  'filter-value-unknown': {
    type: 'value',
    en: '“{found}” is not a value of “{property}”, which takes: {expected}.',
    fr: '« {found} » n’est pas une valeur de « {property} », qui accepte : {expected}.',
  },
  'filter-value-source': {
    type: 'value',
    en: 'A filter has either a value or an expression that computes it: give exactly one.',
    fr: 'Un filtre a soit une valeur, soit une expression qui la calcule : donnez l’une ou l’autre.',
  },
  'capability-search-type': {
    type: 'business-rule',
    en: 'The parameter is defined by {definition}, so its type must be {expected}.',
    fr: 'Le paramètre est défini par {definition} : son type doit donc être {expected}.',
  },
  'guide-package-id': {
    type: 'value',
    en: '“{found}” is not a package name, which is made of parts joined by dots, such as hl7.fhir.fr.core.',
    fr: '« {found} » n’est pas un nom de paquet, formé de parties jointes par des points, comme hl7.fhir.fr.core.',
  },
  'guide-package-version': {
    type: 'value',
    en: '“{found}” is not a package version, such as 2.1.0, 2.1.x or current.',
    fr: '« {found} » n’est pas une version de paquet, comme 2.1.0, 2.1.x ou current.',
  },
  'fhirpath-arguments': {
    type: 'value',
    en: 'Wrong number of arguments for “{name}”: {found}, where it takes {expected}.',
    fr: 'Nombre d’arguments incorrect pour « {name} » : {found} au lieu de {expected}.',
  },
  'filter-value-language': {
    type: 'value',
    en: 'An expression that computes a filter’s value must be in text/fhirpath.',
    fr: 'Une expression qui calcule la valeur d’un filtre doit être en text/fhirpath.',
  },
  'value-set-parameter-unknown': {
    type: 'not-found',
    en: 'The value set declares no parameter “{name}”.',
    fr: 'Le jeu de valeurs ne déclare aucun paramètre « {name} ».',
  },
  'value-set-parameter-missing': {
    type: 'required',
    en: '{valueSet} has the parameter “{name}”: give its value in a binding-parameter extension.',
    fr: '{valueSet} a un paramètre « {name} » : donnez sa valeur dans une extension binding-parameter.',
  },
  'parameter-slice-unnamed': {
    type: 'business-rule',
    en: 'The slice {element} does not fix the name of its parameter.',
    fr: 'La tranche {element} ne fixe pas le nom de son paramètre.',
  },
  'operation-circular': {
    type: 'business-rule',
    en: 'Through this base, the operation derives from itself.',
    fr: 'Par cette base, l’opération dérive d’elle-même.',
  },
  'guide-uri': {
    type: 'value',
    en: 'A dependency is named by the URL of its ImplementationGuide resource, such as {found}/ImplementationGuide/ followed by its id.',
    fr: 'Une dépendance se désigne par l’URL de sa ressource ImplementationGuide, par exemple {found}/ImplementationGuide/ suivi de son identifiant.',
  },
  'guide-uri-version': {
    type: 'required',
    en: 'The version “{version}” must also be given in “version”.',
    fr: 'La version « {version} » doit aussi figurer dans « version ».',
  },
  'guide-uri-package': {
    type: 'business-rule',
    en: 'This is not the guide of {packageId}, whose URLs start with {canonical}.',
    fr: 'Ce n’est pas le guide de {packageId}, dont les URL commencent par {canonical}.',
  },
} as const satisfies IssueFamily;
