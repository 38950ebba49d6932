import type { IssueFamily } from './entry.ts';

export const questionnaireIssues = {
  'questionnaire-unavailable': {
    type: 'not-found',
    en: 'Not checked: the answers. No loaded package has the questionnaire {missing}.',
    fr: 'Non vérifié : les réponses. Aucun paquet chargé ne contient le questionnaire {missing}.',
  },
  'questionnaire-not-named': {
    type: 'informational',
    en: 'The response names no questionnaire, so its answers are held to none.',
    fr: 'La réponse ne désigne aucun questionnaire : ses réponses ne sont donc comparées à aucun.',
  },
  'questionnaire-retired': {
    type: 'business-rule',
    en: 'The questionnaire is retired.',
    fr: 'Le questionnaire est retiré.',
  },
  'questionnaire-not-in-effect': {
    type: 'business-rule',
    en: 'The response was written outside the questionnaire’s period of use.',
    fr: 'La réponse a été rédigée hors de la période d’utilisation du questionnaire.',
  },
  'questionnaire-subject-type': {
    type: 'business-rule',
    en: 'The subject is a {found}, but the questionnaire is about: {expected}.',
    fr: 'Le sujet est de type {found}, mais le questionnaire porte sur : {expected}.',
  },
  'item-unknown': {
    type: 'structure',
    en: 'The questionnaire has no item “{linkId}”.',
    fr: 'Le questionnaire n’a pas d’item « {linkId} ».',
  },
  'item-misplaced': {
    type: 'structure',
    en: 'The item “{linkId}” belongs inside “{parent}”.',
    fr: 'L’item « {linkId} » se place dans « {parent} ».',
  },
  'item-not-nested': {
    type: 'structure',
    en: 'The item “{linkId}” belongs at the top level of the response.',
    fr: 'L’item « {linkId} » se place au premier niveau de la réponse.',
  },
  'item-order': {
    type: 'structure',
    en: 'The item “{linkId}” must come before “{other}”, as in the questionnaire.',
    fr: 'L’item « {linkId} » doit précéder « {other} », comme dans le questionnaire.',
  },
  'item-text': {
    type: 'value',
    en: 'The text of the item “{linkId}” must be the questionnaire’s: “{expected}”.',
    fr: 'Le texte de l’item « {linkId} » doit être celui du questionnaire : « {expected} ».',
  },
  'item-required': {
    type: 'required',
    en: 'The item “{linkId}” is required, and has no answer.',
    fr: 'L’item « {linkId} » est obligatoire et n’a pas de réponse.',
  },
  'item-not-repeating': {
    type: 'structure',
    en: 'The item “{linkId}” does not repeat, but is given {found} times.',
    fr: 'L’item « {linkId} » ne se répète pas, mais figure {found} fois.',
  },
  'item-split': {
    type: 'structure',
    en: 'The answers to “{linkId}” belong together in one item.',
    fr: 'Les réponses à « {linkId} » doivent être réunies dans un seul item.',
  },
  'item-too-few': {
    type: 'required',
    en: 'The item “{linkId}” is needed at least {min} times; it is given {found}.',
    fr: 'L’item « {linkId} » doit figurer au moins {min} fois ; il figure {found} fois.',
  },
  'item-too-many': {
    type: 'structure',
    en: 'The item “{linkId}” is allowed at most {max} times; it is given {found}.',
    fr: 'L’item « {linkId} » peut figurer au plus {max} fois ; il figure {found} fois.',
  },
  'item-disabled': {
    type: 'business-rule',
    en: 'The item “{linkId}” is answered, but the other answers do not enable it.',
    fr: 'L’item « {linkId} » est renseigné, mais les autres réponses ne l’activent pas.',
  },
  'item-condition-unchecked': {
    type: 'not-supported',
    en: 'Not checked: whether the item “{linkId}” is enabled. {reason}',
    fr: 'Non vérifié : l’activation de l’item « {linkId} ». {reason}',
  },
  'item-expression-unsupported': {
    type: 'not-supported',
    en: 'Its expression needs {missing}, which is not available here.',
    fr: 'Son expression a besoin de {missing}, qui n’est pas disponible ici.',
  },
  'item-takes-no-answer': {
    type: 'structure',
    en: 'The item “{linkId}” is of type {type}, which takes no answer.',
    fr: 'L’item « {linkId} » est de type {type}, qui n’admet pas de réponse.',
  },
  'item-outside-answer': {
    type: 'structure',
    en: '“{linkId}” is not a group: the items under it go inside its answer.',
    fr: '« {linkId} » n’est pas un groupe : les items qui en dépendent se placent dans sa réponse.',
  },
  'answer-type': {
    type: 'structure',
    en: 'The item “{linkId}” is of type {type}: its answer must be {expected}, not {found}.',
    fr: 'L’item « {linkId} » est de type {type} : sa réponse doit être {expected}, et non {found}.',
  },
  'answer-not-an-option': {
    type: 'value',
    en: '“{found}” is not among the options of “{linkId}”: {expected}.',
    fr: '« {found} » ne figure pas parmi les options de « {linkId} » : {expected}.',
  },
  'answer-exclusive': {
    type: 'business-rule',
    en: 'The option “{found}” excludes any other answer.',
    fr: 'L’option « {found} » exclut toute autre réponse.',
  },
  'answer-could-be-coded': {
    type: 'value',
    en: '“{found}” is one of the coded options: give it as a Coding.',
    fr: '« {found} » correspond à l’une des options codées : indiquez-la sous forme de Coding.',
  },
  'answer-line-break': {
    type: 'value',
    en: 'An item of type string is for one line. Only the type text takes several.',
    fr: 'Un item de type string tient sur une ligne. Seul le type text en admet plusieurs.',
  },
  'answer-entry-format': {
    type: 'informational',
    en: 'The questionnaire describes it as “{format}”.',
    fr: 'Le questionnaire le décrit ainsi : « {format} ».',
  },
  'answer-unit': {
    type: 'value',
    en: 'The unit “{found}” is not among those of “{linkId}”: {expected}.',
    fr: 'L’unité « {found} » ne figure pas parmi celles de « {linkId} » : {expected}.',
  },
  'answer-unit-uncoded': {
    type: 'value',
    en: '{found} cannot be compared with the limit, {limit}: both need a unit with a system and a code.',
    fr: '{found} ne peut pas être comparé à la limite, {limit} : il faut aux deux une unité dotée d’un système et d’un code.',
  },
  'answer-content-type-missing': {
    type: 'required',
    en: 'The attachment needs a content type, one of: {expected}.',
    fr: 'La pièce jointe doit avoir un type de contenu, parmi : {expected}.',
  },
  'enable-when-unknown': {
    type: 'not-found',
    en: 'The condition names the question “{found}”, which the questionnaire does not have.',
    fr: 'La condition désigne la question « {found} », que le questionnaire ne contient pas.',
  },
  'enable-when-inside': {
    type: 'business-rule',
    en: 'The item depends on “{found}”, which is itself or inside it, so it can never be enabled.',
    fr: 'L’item dépend de « {found} », qui est lui-même ou l’un de ses descendants : il ne pourra jamais être activé.',
  },
  'enable-when-later': {
    type: 'business-rule',
    en: 'The item depends on “{found}”, which is asked after it.',
    fr: 'L’item dépend de « {found} », qui est posée après lui.',
  },
  'item-value-type': {
    type: 'value',
    en: 'The item “{linkId}” is of type {type}, so none of its answers is a {found}.',
    fr: 'L’item « {linkId} » est de type {type} : aucune de ses réponses n’est donc de type {found}.',
  },
  'item-limits-crossed': {
    type: 'business-rule',
    en: 'The minimum, {min}, is above the maximum, {max}.',
    fr: 'Le minimum, {min}, dépasse le maximum, {max}.',
  },
  'item-not-in-base': {
    type: 'business-rule',
    en: 'The questionnaire claims to comply with {base}, which has no item “{linkId}”.',
    fr: 'Le questionnaire se dit conforme à {base}, qui n’a pas d’item « {linkId} ».',
  },
  'item-loosens-base': {
    type: 'business-rule',
    en: '“{property}” allows what the item “{linkId}” of {base} does not.',
    fr: '« {property} » autorise ce que l’item « {linkId} » de {base} n’autorise pas.',
  },
  'answer-unit-text': {
    type: 'value',
    en: 'The questionnaire writes this unit “{expected}”: “unit” must say the same.',
    fr: 'Le questionnaire écrit cette unité « {expected} » : « unit » doit dire de même.',
  },
} as const satisfies IssueFamily;
