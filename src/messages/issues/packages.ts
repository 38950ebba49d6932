import type { IssueFamily } from './entry.ts';

export const packageIssues = {
  'package-too-large': {
    type: 'too-costly',
    en: '{source} is larger than the limit of {gigabytes} GB for an unpacked package.',
    fr: '{source} dépasse la limite de {gigabytes} Go pour un paquet décompressé.',
  },
  'package-too-many-files': {
    type: 'too-costly',
    en: '{source} has more than the limit of {limit} files for a package.',
    fr: '{source} dépasse la limite de {limit} fichiers pour un paquet.',
  },
  'package-archive-damaged': {
    type: 'structure',
    en: '{source} cannot be unpacked: it is damaged, incomplete or encrypted, or is not a .tgz, .tar or .zip archive.',
    fr: '{source} ne peut pas être décompressé : le fichier est endommagé, incomplet ou chiffré, ou n’est pas une archive .tgz, .tar ou .zip.',
  },
  'package-other-release': {
    type: 'not-supported',
    en: '{source} is for FHIR {release}; Calque reads FHIR R4 (4.0.1) only.',
    fr: '{source} est destiné à FHIR {release} ; Calque ne lit que FHIR R4 (4.0.1).',
  },
  'package-empty': {
    type: 'not-found',
    en: '{source} holds no FHIR resource in JSON or XML.',
    fr: '{source} ne contient aucune ressource FHIR en JSON ou en XML.',
  },
  'package-sushi-not-run': {
    type: 'not-found',
    en: '{source} is a SUSHI project with nothing in fsh-generated/resources: run SUSHI first.',
    fr: '{source} est un projet SUSHI sans rien dans fsh-generated/resources : lancez d’abord SUSHI.',
  },
  'package-unusable': {
    type: 'structure',
    en: 'Nothing could be loaded from {source}. {path}: {reason}',
    fr: 'Rien n’a pu être chargé depuis {source}. {path} : {reason}',
  },
  'package-file-unusable': {
    type: 'structure',
    en: '{source} could not be loaded. {reason}',
    fr: '{source} n’a pas pu être chargé. {reason}',
  },
  'package-manifest-unusable': {
    type: 'structure',
    en: 'It is malformed, or does not name the package.',
    fr: 'Il est mal formé, ou ne nomme pas le paquet.',
  },
  'package-yaml-malformed': {
    type: 'structure',
    en: 'Invalid YAML: check the indentation and the quotes.',
    fr: 'YAML invalide : vérifiez l’indentation et les guillemets.',
  },
  'package-path-needs-version': {
    type: 'not-found',
    en: 'There is no file or folder {name}. For the package of that name, add a version: {name}#latest',
    fr: 'Il n’y a pas de fichier ni de dossier {name}. Pour le paquet de ce nom, ajoutez une version : {name}#latest',
  },
  'package-path-escapes': {
    type: 'invalid',
    en: 'File skipped. Its path leads outside the package.',
    fr: 'Fichier ignoré. Son chemin mène hors du paquet.',
  },
  'package-file-skipped': {
    type: 'processing',
    en: 'File skipped. {reason}',
    fr: 'Fichier ignoré. {reason}',
  },
  'package-file-forgiven': {
    type: 'structure',
    en: 'Loaded although it is not valid JSON. {reason}',
    fr: 'Chargé bien que le JSON soit invalide. {reason}',
  },
  'package-file-position': {
    type: 'structure',
    en: 'Line {line}, column {column}: {what}',
    fr: 'Ligne {line}, colonne {column} : {what}',
  },
  'package-file-unreadable': {
    type: 'exception',
    en: '{source} could not be read: {reason}',
    fr: '{source} n’a pas pu être lu : {reason}',
  },
  'package-not-a-resource': {
    type: 'structure',
    en: 'It is not a FHIR resource.',
    fr: 'Ce n’est pas une ressource FHIR.',
  },
  'package-not-cached': {
    type: 'not-found',
    en: '{name} is not in the package cache.',
    fr: '{name} n’est pas dans le cache des paquets.',
  },
  'package-not-stored': {
    type: 'exception',
    en: 'It is loaded, but could not be kept in the package cache: {reason}',
    fr: 'Il est chargé, mais n’a pas pu être gardé dans le cache des paquets : {reason}',
  },
  'dependency-not-given': {
    type: 'not-found',
    en: 'This dependency is not loaded, so what it defines may go unchecked. Add it with --ig {name}',
    fr: 'Cette dépendance n’est pas chargée : ce qu’elle définit risque de ne pas être vérifié. Ajoutez-la avec --ig {name}',
  },
  'dependency-failed': {
    type: 'not-found',
    en: 'This dependency could not be loaded. {reason}',
    fr: 'Cette dépendance n’a pas pu être chargée. {reason}',
  },
  'definition-no-url': {
    type: 'required',
    en: 'This StructureDefinition has no url, so it cannot be used as a profile.',
    fr: 'Cette StructureDefinition n’a pas d’url et ne peut donc pas servir de profil.',
  },
  'definition-other-release': {
    type: 'not-supported',
    en: 'It declares FHIR {release}, and is read as R4.',
    fr: 'Il déclare FHIR {release}, et il est lu comme du R4.',
  },
  'definition-duplicate': {
    type: 'duplicate',
    en: 'An earlier file already defines {canonical}; that one is kept.',
    fr: 'Un fichier précédent définit déjà {canonical} ; c’est lui qui est gardé.',
  },
  'definition-nulls': {
    type: 'structure',
    en: 'Null values, which FHIR forbids, were left out: {names}',
    fr: 'Des valeurs null, interdites par FHIR, ont été écartées : {names}',
  },
  'definition-foreign-keys': {
    type: 'structure',
    en: 'Properties that FHIR R4 does not define were left out: {names}',
    fr: 'Des propriétés que FHIR R4 ne définit pas ont été écartées : {names}',
  },
  'definition-reshaped': {
    type: 'structure',
    en: 'Values that were not in the form FHIR asks for were converted: {names}',
    fr: 'Des valeurs qui n’avaient pas la forme demandée par FHIR ont été converties : {names}',
  },
  'definition-misshapen': {
    type: 'structure',
    en: 'Values that are incomplete or of the wrong JSON type were left out: {names}',
    fr: 'Des valeurs incomplètes ou d’un mauvais type JSON ont été écartées : {names}',
  },
  'registry-bad-reference': {
    type: 'invalid',
    en: '“{reference}” is not a package name such as hl7.fhir.fr.core#2.2.0.',
    fr: '« {reference} » n’est pas un nom de paquet tel que hl7.fhir.fr.core#2.2.0.',
  },
  'registry-not-found': {
    type: 'not-found',
    en: 'The registry {registry} does not have {name}.',
    fr: 'Le registre {registry} n’a pas {name}.',
  },
  'registry-no-version': {
    type: 'not-found',
    en: 'No published version of {name} matches {version}. The newest are: {versions}',
    fr: 'Aucune version publiée de {name} ne correspond à {version}. Les plus récentes sont : {versions}',
  },
  'registry-other-package': {
    type: 'invalid',
    en: '{name} was asked for, but the archive holds {found}.',
    fr: '{name} était demandé, mais l’archive contient {found}.',
  },
  'registry-unreachable': {
    type: 'exception',
    en: 'The registry {registry} cannot be reached. Check its address and the network, or load the package from a file.',
    fr: 'Le registre {registry} est injoignable. Vérifiez son adresse et le réseau, ou chargez le paquet depuis un fichier.',
  },
  'registry-error': {
    type: 'exception',
    en: 'The registry {registry} answered with HTTP error {status}.',
    fr: 'Le registre {registry} a répondu par l’erreur HTTP {status}.',
  },
  'registry-timeout': {
    type: 'timeout',
    en: 'The registry {registry} sent nothing for {seconds} s.',
    fr: 'Le registre {registry} n’a rien envoyé pendant {seconds} s.',
  },
  'registry-interrupted': {
    type: 'exception',
    en: 'The connection to the registry {registry} broke before the end of its answer.',
    fr: 'La connexion au registre {registry} s’est interrompue avant la fin de sa réponse.',
  },
  'registry-bad-reply': {
    type: 'exception',
    en: 'The answer of {registry} is empty or is not that of a FHIR package registry. A proxy may have replaced it.',
    fr: 'La réponse de {registry} est vide ou n’est pas celle d’un registre de paquets FHIR. Un proxy l’a peut-être remplacée.',
  },
} as const satisfies IssueFamily;
