import type { IssueFamily } from './entry.ts';

export const syntaxIssues = {
  'text-empty': {
    type: 'structure',
    en: 'The text is empty; a FHIR resource in JSON or XML was expected.',
    fr: 'Le texte est vide ; une ressource FHIR en JSON ou en XML est attendue.',
  },
  'text-too-large': {
    type: 'too-costly',
    en: 'The resource is larger than the limit of {megabytes} MB.',
    fr: 'La ressource dépasse la limite de {megabytes} Mo.',
  },
  'text-too-deep': {
    type: 'too-costly',
    en: 'The content is nested more than {limit} levels deep.',
    fr: 'Le contenu est imbriqué sur plus de {limit} niveaux.',
  },
  'text-encoding': {
    type: 'structure',
    en: 'The file was read as {encoding}, but FHIR requires UTF-8: save it again before sending it.',
    fr: 'Le fichier a été lu en {encoding}, mais FHIR exige UTF-8 : réenregistrez-le avant de l’envoyer.',
  },
  'text-byte-order-mark': {
    type: 'structure',
    en: 'The file starts with a byte-order mark, which some systems refuse in JSON.',
    fr: 'Le fichier commence par une marque d’ordre des octets, que certains systèmes refusent en JSON.',
  },
  'text-stray-byte': {
    type: 'structure',
    en: 'This character, read as “{found}”, is not in UTF-8 like the rest of the file: check it, and save the file again.',
    fr: 'Ce caractère, lu comme « {found} », n’est pas en UTF-8 comme le reste du fichier : vérifiez-le, puis réenregistrez le fichier.',
  },
  'text-code-fence': {
    type: 'structure',
    en: 'This line of backticks is Markdown, copied along with the resource: remove it.',
    fr: 'Cette ligne d’accents graves est du Markdown, copié avec la ressource : supprimez-la.',
  },
  'json-unexpected': {
    type: 'structure',
    en: 'Invalid JSON: “{found}” is not expected here.',
    fr: 'JSON invalide : « {found} » n’est pas attendu ici.',
  },
  'json-value-expected': {
    type: 'structure',
    en: 'Invalid JSON: a value is missing here.',
    fr: 'JSON invalide : il manque une valeur ici.',
  },
  'json-comma-expected': {
    type: 'structure',
    en: 'Invalid JSON: a comma is missing after this value.',
    fr: 'JSON invalide : il manque une virgule après cette valeur.',
  },
  'json-colon-expected': {
    type: 'structure',
    en: 'Invalid JSON: a colon and a value must follow the property name.',
    fr: 'JSON invalide : le nom de la propriété doit être suivi d’un deux-points et d’une valeur.',
  },
  'json-unclosed': {
    type: 'structure',
    en: 'Invalid JSON: this “{opening}” is never closed by “{closing}”.',
    fr: 'JSON invalide : ce « {opening} » n’est jamais fermé par « {closing} ».',
  },
  'json-unclosed-string': {
    type: 'structure',
    en: 'Invalid JSON: this text has no closing quote on its line.',
    fr: 'JSON invalide : ce texte n’a pas de guillemet fermant sur sa ligne.',
  },
  'json-trailing-comma': {
    type: 'structure',
    en: 'Invalid JSON: no comma is allowed after the last item.',
    fr: 'JSON invalide : aucune virgule n’est permise après le dernier élément.',
  },
  'json-comment': {
    type: 'structure',
    en: 'Invalid JSON: comments are not allowed.',
    fr: 'JSON invalide : les commentaires ne sont pas permis.',
  },
  'json-wrong-quotes': {
    type: 'structure',
    en: 'Invalid JSON: text goes between straight double quotes ("), not curly, angle or single quotes ({found}).',
    fr: 'JSON invalide : un texte se place entre guillemets droits doubles ("), et non entre guillemets typographiques ou simples ({found}).',
  },
  'json-unquoted': {
    type: 'structure',
    en: 'Invalid JSON: {found} is not a number, true, false or null; text goes between double quotes.',
    fr: 'JSON invalide : {found} n’est ni un nombre, ni true, false ou null ; un texte se place entre guillemets droits.',
  },
  'json-decimal-comma': {
    type: 'structure',
    en: 'Invalid JSON: write {expected} with a decimal point, not a comma.',
    fr: 'JSON invalide : écrivez {expected} avec un point décimal, et non une virgule.',
  },
  'json-bad-escape': {
    type: 'structure',
    en: 'Invalid JSON: {found} is not an escape sequence; a backslash is written twice.',
    fr: 'JSON invalide : {found} n’est pas une séquence d’échappement ; une barre oblique inverse s’écrit deux fois.',
  },
  'json-control-character': {
    type: 'structure',
    en: 'Invalid JSON: the control character {found} must be escaped inside text.',
    fr: 'JSON invalide : le caractère de contrôle {found} doit être échappé dans un texte.',
  },
  'json-odd-space': {
    type: 'structure',
    en: 'Invalid JSON: the invisible character {found}, often pasted from a word processor, is not allowed outside text.',
    fr: 'JSON invalide : le caractère invisible {found}, souvent collé depuis un traitement de texte, n’est pas permis hors d’un texte.',
  },
  'json-trailing-content': {
    type: 'structure',
    en: 'Invalid JSON: more content follows the end of the resource.',
    fr: 'JSON invalide : du contenu suit la fin de la ressource.',
  },
  'json-not-an-object': {
    type: 'structure',
    en: 'A FHIR resource is a JSON object, between braces.',
    fr: 'Une ressource FHIR est un objet JSON, entre accolades.',
  },
  'json-array-of-resources': {
    type: 'structure',
    en: 'This is a JSON array, but a FHIR resource is an object. Several resources go in a Bundle, or one per line in NDJSON.',
    fr: 'Ceci est un tableau JSON, alors qu’une ressource FHIR est un objet. Plusieurs ressources se placent dans un Bundle, ou une par ligne en NDJSON.',
  },
  'json-duplicate-key': {
    type: 'duplicate',
    en: 'The property “{name}” appears twice in the same object.',
    fr: 'La propriété « {name} » figure deux fois dans le même objet.',
  },
  'json-null': {
    type: 'structure',
    en: '“{name}” is null; FHIR leaves out what has no value.',
    fr: '« {name} » vaut null ; en FHIR, ce qui n’a pas de valeur est omis.',
  },
  'json-empty-array': {
    type: 'structure',
    en: '“{name}” is an empty array; FHIR leaves out what has no value.',
    fr: '« {name} » est un tableau vide ; en FHIR, ce qui n’a pas de valeur est omis.',
  },
  'json-nested-array': {
    type: 'structure',
    en: '“{name}” holds an array inside an array, which FHIR never uses.',
    fr: '« {name} » contient un tableau dans un tableau, ce que FHIR n’emploie jamais.',
  },
  'json-companion-shape': {
    type: 'structure',
    en: '“_{name}” must mirror “{name}”: one object for a single value, an array of objects for an array.',
    fr: '« _{name} » doit refléter « {name} » : un objet pour une valeur seule, un tableau d’objets pour un tableau.',
  },
  'xml-malformed': {
    type: 'structure',
    en: 'Invalid XML: the markup is not well formed here.',
    fr: 'XML invalide : le balisage est mal formé à cet endroit.',
  },
  'xml-doctype': {
    type: 'structure',
    en: 'FHIR XML may not have a document type declaration; it was not read.',
    fr: 'Le XML FHIR n’admet pas de déclaration de type de document ; elle n’a pas été lue.',
  },
  'xml-entity': {
    type: 'structure',
    en: 'The entity {found} is not defined in XML; write the character itself.',
    fr: 'L’entité {found} n’est pas définie en XML ; écrivez le caractère lui-même.',
  },
  'xml-declaration-late': {
    type: 'structure',
    en: 'The XML declaration must be the very first thing in the file.',
    fr: 'La déclaration XML doit figurer tout au début du fichier.',
  },
  'xml-encoding': {
    type: 'structure',
    en: 'FHIR is encoded in UTF-8, not {found}.',
    fr: 'FHIR est encodé en UTF-8, et non en {found}.',
  },
  'xml-instruction': {
    type: 'structure',
    en: 'A resource may not come with a processing instruction such as “{found}”.',
    fr: 'Une ressource ne peut pas être accompagnée d’une instruction de traitement telle que « {found} ».',
  },
  'xml-schema-attribute': {
    type: 'structure',
    en: 'A resource may not refer to an XML schema: remove “{name}”.',
    fr: 'Une ressource ne peut pas faire référence à un schéma XML : supprimez « {name} ».',
  },
  'xml-version': {
    type: 'structure',
    en: 'FHIR uses XML 1.0, not {found}.',
    fr: 'FHIR utilise XML 1.0, et non {found}.',
  },
  'xml-text': {
    type: 'structure',
    en: '“{name}” holds the text “{found}”; in FHIR XML a value goes in the value attribute.',
    fr: '« {name} » contient le texte « {found} » ; en XML FHIR, une valeur se place dans l’attribut value.',
  },
  'xml-namespace': {
    type: 'structure',
    en: '“{name}” is in the namespace “{found}”; “{expected}” was expected.',
    fr: '« {name} » est dans l’espace de noms « {found} » ; « {expected} » est attendu.',
  },
  'xml-order': {
    type: 'structure',
    en: '“{name}” must come before “{other}”: XML elements follow the order of the definition.',
    fr: '« {name} » doit précéder « {other} » : les éléments XML suivent l’ordre de la définition.',
  },
  'xml-attribute-unknown': {
    type: 'structure',
    en: 'The attribute “{name}” is not allowed on {parent}.',
    fr: 'L’attribut « {name} » n’est pas permis sur {parent}.',
  },
  'xml-attribute-expected': {
    type: 'structure',
    en: '“{name}” is written as an attribute, not as an element.',
    fr: '« {name} » s’écrit comme un attribut, et non comme un élément.',
  },
  'xml-resource-wrapper': {
    type: 'structure',
    en: '“{name}” wraps exactly one resource and nothing else.',
    fr: '« {name} » enveloppe une seule ressource, et rien d’autre.',
  },
  'json-empty-companion': {
    type: 'structure',
    en: '“_{name}” is an empty object; it must hold an id or extensions.',
    fr: '« _{name} » est un objet vide ; il doit contenir un id ou des extensions.',
  },
  'xml-unclosed': {
    type: 'structure',
    en: 'Invalid XML: “{name}” is never closed.',
    fr: 'XML invalide : « {name} » n’est jamais fermé.',
  },
  'xml-mismatched': {
    type: 'structure',
    en: 'Invalid XML: this closing tag does not match the element that is open.',
    fr: 'XML invalide : cette balise fermante ne correspond pas à l’élément ouvert.',
  },
  'xml-bad-attribute': {
    type: 'structure',
    en: 'Invalid XML: an attribute is written once, as name="value".',
    fr: 'XML invalide : un attribut s’écrit une seule fois, sous la forme nom="valeur".',
  },
} as const satisfies IssueFamily;
