import type { IssueFamily } from './entry.ts';

export const dataTypeIssues = {
  'value-empty': {
    type: 'value',
    en: '“{name}” is an empty text; give it a value or leave it out.',
    fr: '« {name} » est un texte vide ; donnez-lui une valeur ou retirez-le.',
  },
  'value-required': {
    type: 'required',
    en: '“{name}” must have a value; an extension cannot stand in for it.',
    fr: '« {name} » doit avoir une valeur ; une extension ne peut pas la remplacer.',
  },
  'value-or-alternative': {
    type: 'required',
    en: '“{name}” must have a value, or one of these extensions: {expected}',
    fr: '« {name} » doit avoir une valeur, ou l’une de ces extensions : {expected}',
  },
  'value-too-long': {
    type: 'too-long',
    en: 'The value has {found} characters; at most {max} are allowed.',
    fr: 'La valeur compte {found} caractères ; le maximum est de {max}.',
  },
  'value-too-short': {
    type: 'value',
    en: 'The value has {found} characters; at least {min} are needed.',
    fr: 'La valeur compte {found} caractères ; le minimum est de {min}.',
  },
  'value-format': {
    type: 'value',
    en: '“{found}” does not have the required format: {expected}',
    fr: '« {found} » n’a pas le format exigé : {expected}',
  },
  'value-decimal-places': {
    type: 'value',
    en: '{found} has too many decimal places; at most {max} are allowed.',
    fr: '{found} a trop de décimales ; le maximum est de {max}.',
  },
  'value-below-minimum': {
    type: 'value',
    en: '{found} is below the minimum, {limit}.',
    fr: '{found} est en deçà du minimum, {limit}.',
  },
  'value-above-maximum': {
    type: 'value',
    en: '{found} is above the maximum, {limit}.',
    fr: '{found} dépasse le maximum, {limit}.',
  },
  'value-not-comparable': {
    type: 'value',
    en: '{found} cannot be compared with the limit, {limit}: use a unit of the same kind.',
    fr: '{found} ne peut pas être comparé à la limite, {limit} : employez une unité de même nature.',
  },
  'regex-invalid': {
    type: 'processing',
    en: 'Not checked: the profile’s format {expected} is not a valid regular expression.',
    fr: 'Non vérifié : le format {expected} du profil n’est pas une expression régulière valide.',
  },
  'string-padded': {
    type: 'value',
    en: 'The text starts or ends with a blank.',
    fr: 'Le texte commence ou finit par un blanc.',
  },
  'string-control-character': {
    type: 'value',
    en: 'The text holds an invisible control character, which other systems may refuse or misread.',
    fr: 'Le texte contient un caractère de contrôle invisible, que d’autres systèmes peuvent refuser ou mal lire.',
  },
  'id-invalid': {
    type: 'value',
    en: '“{found}” is not an id: use 1 to 64 unaccented letters, digits, hyphens or dots.',
    fr: '« {found} » n’est pas un id : employez de 1 à 64 lettres sans accent, chiffres, tirets ou points.',
  },
  'code-whitespace': {
    type: 'value',
    en: '“{found}” is not a code: no blank at either end, and only single spaces inside.',
    fr: '« {found} » n’est pas un code : aucun blanc aux extrémités, et seulement des espaces simples à l’intérieur.',
  },
  'uri-whitespace': {
    type: 'value',
    en: '“{found}” is not a URI: it holds a blank.',
    fr: '« {found} » n’est pas une URI : elle contient un blanc.',
  },
  'uri-prefix': {
    type: 'value',
    en: '“{found}” lacks the prefix “urn:”.',
    fr: 'Il manque le préfixe « urn: » à « {found} ».',
  },
  'uuid-invalid': {
    type: 'value',
    en: '“{found}” is not a UUID: write “urn:uuid:” then 8-4-4-4-12 lower-case hexadecimal digits.',
    fr: '« {found} » n’est pas un UUID : écrivez « urn:uuid: » puis 8-4-4-4-12 chiffres hexadécimaux en minuscules.',
  },
  'oid-invalid': {
    type: 'value',
    en: '“{found}” is not an OID: write “urn:oid:” then numbers separated by dots, as in urn:oid:1.2.250.1.',
    fr: '« {found} » n’est pas un OID : écrivez « urn:oid: » puis des nombres séparés par des points, comme urn:oid:1.2.250.1.',
  },
  'canonical-relative': {
    type: 'value',
    en: '“{found}” is not a canonical URL: it must be absolute, or start with #.',
    fr: '« {found} » n’est pas une URL canonique : elle doit être absolue, ou commencer par #.',
  },
  'boolean-invalid': {
    type: 'value',
    en: '“{found}” is neither true nor false.',
    fr: '« {found} » ne vaut ni true ni false.',
  },
  'integer-invalid': {
    type: 'value',
    en: '{found} is not a valid {type}: write a whole number from {min} to {max}, in digits only.',
    fr: '{found} n’est pas un {type} valide : écrivez un nombre entier de {min} à {max}, uniquement en chiffres.',
  },
  'decimal-invalid': {
    type: 'value',
    en: '“{found}” is not a decimal: write it as 12.5, with a point and no leading zero.',
    fr: '« {found} » n’est pas un nombre décimal : écrivez-le comme 12.5, avec un point et sans zéro initial.',
  },
  'date-invalid': {
    type: 'value',
    en: '“{found}” is not a valid {type}. Examples: {expected}',
    fr: '« {found} » n’est pas une valeur de type {type}. Exemples : {expected}',
  },
  'date-day-first': {
    type: 'value',
    en: '“{found}” reads as day, month, year; FHIR writes the year first: {expected}.',
    fr: '« {found} » se lit jour, mois, année ; FHIR écrit l’année en premier : {expected}.',
  },
  'date-not-in-calendar': {
    type: 'value',
    en: '{found} is not in the calendar.',
    fr: '{found} n’existe pas dans le calendrier.',
  },
  'date-with-time': {
    type: 'value',
    en: '“{found}” has a time, but only a date is allowed.',
    fr: '« {found} » comporte une heure, alors que seule une date est permise.',
  },
  'date-zone-missing': {
    type: 'value',
    en: '“{found}” has a time, so it needs a time zone, such as +01:00 or Z.',
    fr: '« {found} » comporte une heure : il lui faut donc un fuseau, comme +01:00 ou Z.',
  },
  'time-invalid': {
    type: 'value',
    en: '“{found}” is not a time: write it as 14:30:00, with no time zone.',
    fr: '« {found} » n’est pas une heure : écrivez-la comme 14:30:00, sans fuseau.',
  },
  'base64-invalid': {
    type: 'value',
    en: '“{found}” is not base64.',
    fr: '« {found} » n’est pas du base64.',
  },
  'identifier-system-scheme': {
    type: 'value',
    en: 'The system of an identifier starts with http:, https:, urn: or ldap:; “{found}” was found.',
    fr: 'Le système d’un identifiant commence par http:, https:, urn: ou ldap: ; « {found} » a été trouvé.',
  },
  'identifier-system-relative': {
    type: 'value',
    en: 'The system of an identifier is an absolute URI; “{found}” was found.',
    fr: 'Le système d’un identifiant est une URI absolue ; « {found} » a été trouvé.',
  },
  'identifier-value-not-uri': {
    type: 'value',
    en: 'With the system {system}, the value is an absolute URI; “{found}” was found.',
    fr: 'Avec le système {system}, la valeur est une URI absolue ; « {found} » a été trouvé.',
  },
  'attachment-no-content': {
    type: 'value',
    en: 'The attachment has no data, URL, content type or language.',
    fr: 'La pièce jointe n’a ni données, ni URL, ni type de contenu, ni langue.',
  },
  'attachment-size': {
    type: 'value',
    en: 'The size says {found} bytes, but the data has {expected}.',
    fr: 'La taille annonce {found} octets, mais les données en comptent {expected}.',
  },
  'attachment-hash': {
    type: 'value',
    en: 'The hash is not that of the data, whose SHA-1 in base64 is {expected}.',
    fr: 'L’empreinte n’est pas celle des données, dont le SHA-1 en base64 est {expected}.',
  },
  'attachment-too-large': {
    type: 'too-long',
    en: 'The content has {found} bytes; at most {max} are allowed.',
    fr: 'Le contenu compte {found} octets ; le maximum est de {max}.',
  },
  'attachment-type': {
    type: 'value',
    en: 'The content type is {found}, but must be one of: {expected}.',
    fr: 'Le type de contenu est {found}, mais doit figurer parmi : {expected}.',
  },
  'definition-url-relative': {
    type: 'value',
    en: 'The URL of a definition is absolute; “{found}” was found.',
    fr: 'L’URL d’une définition est absolue ; « {found} » a été trouvé.',
  },
  'security-label-duplicate': {
    type: 'duplicate',
    en: 'The security label {found} is given twice.',
    fr: 'L’étiquette de sécurité {found} figure deux fois.',
  },
  'oid-too-short': {
    type: 'value',
    en: '{found} is too near the root of the OID tree to name anything; it looks like a placeholder.',
    fr: '{found} est trop proche de la racine de l’arbre des OID pour désigner quoi que ce soit ; cela ressemble à une valeur provisoire.',
  },
  'value-limit-unchecked': {
    type: 'not-supported',
    en: 'Not checked: {found} against the limit, {limit}, as only UCUM units can be converted.',
    fr: 'Non vérifié : {found} au regard de la limite, {limit}, car seules les unités UCUM peuvent être converties.',
  },
} as const satisfies IssueFamily;
