import type { IssueFamily } from './entry.ts';

export const narrativeIssues = {
  'narrative-malformed': {
    type: 'structure',
    en: 'The narrative is not well-formed XHTML, near: {found}',
    fr: 'Le narratif n’est pas du XHTML bien formé, près de : {found}',
  },
  'narrative-root': {
    type: 'structure',
    en: 'A narrative is one <div xmlns="http://www.w3.org/1999/xhtml"> element.',
    fr: 'Un narratif est un unique élément <div xmlns="http://www.w3.org/1999/xhtml">.',
  },
  'narrative-element': {
    type: 'invariant',
    en: 'A narrative may not contain <{name}>: only basic formatting, links and images are allowed (txt-1).',
    fr: 'Un narratif ne peut pas contenir <{name}> : seuls la mise en forme simple, les liens et les images sont permis (txt-1).',
  },
  'narrative-attribute': {
    type: 'invariant',
    en: 'In a narrative, <{name}> may not have the attribute “{attribute}” (txt-1).',
    fr: 'Dans un narratif, <{name}> ne peut pas avoir l’attribut « {attribute} » (txt-1).',
  },
  'narrative-block-in-paragraph': {
    type: 'structure',
    en: 'In a narrative, <{name}> may not be inside a paragraph.',
    fr: 'Dans un narratif, <{name}> ne peut pas figurer dans un paragraphe.',
  },
  'narrative-misplaced': {
    type: 'structure',
    en: 'In a narrative, <{name}> may not be inside <{parent}>.',
    fr: 'Dans un narratif, <{name}> ne peut pas figurer dans <{parent}>.',
  },
  'narrative-text-misplaced': {
    type: 'structure',
    en: 'In a narrative, <{name}> may not hold text directly.',
    fr: 'Dans un narratif, <{name}> ne peut pas contenir directement du texte.',
  },
  'narrative-empty': {
    type: 'invariant',
    en: 'The narrative has no text and no image (txt-2).',
    fr: 'Le narratif ne contient ni texte ni image (txt-2).',
  },
  'narrative-link-unresolved': {
    type: 'not-found',
    en: 'The narrative links to {found}, but nothing in the resource has that id or name.',
    fr: 'Le narratif renvoie à {found}, mais rien dans la ressource ne porte cet id ou ce nom.',
  },
  'narrative-id-missing': {
    type: 'not-found',
    en: 'No part of this narrative has the id “{found}”.',
    fr: 'Aucune partie de ce narratif ne porte l’id « {found} ».',
  },
  'narrative-selector-invalid': {
    type: 'invalid',
    en: 'The selector “{found}” is not a FHIRPath expression.',
    fr: 'Le sélecteur « {found} » n’est pas une expression FHIRPath.',
  },
  'narrative-link-active': {
    type: 'invalid',
    en: 'The narrative’s link {found} runs a script, which is not allowed.',
    fr: 'Le lien {found} du narratif exécute un script, ce qui n’est pas permis.',
  },
  'narrative-link-scheme': {
    type: 'invalid',
    en: 'The narrative’s link {found} is a name, which no browser can follow.',
    fr: 'Le lien {found} du narratif est un nom, qu’aucun navigateur ne peut suivre.',
  },
  'narrative-link-malformed': {
    type: 'invalid',
    en: 'The narrative’s link “{found}” is not a URL.',
    fr: 'Le lien « {found} » du narratif n’est pas une URL.',
  },
  'narrative-language': {
    type: 'business-rule',
    en: 'The narrative is marked as “{found}”, but the resource’s language is “{expected}”.',
    fr: 'Le narratif est marqué « {found} », alors que la langue de la ressource est « {expected} ».',
  },
  'narrative-sections-forbidden': {
    type: 'business-rule',
    en: 'The narrative may not have sections by language; it has: {found}.',
    fr: 'Le narratif ne doit pas avoir de sections par langue ; il en a : {found}.',
  },
  'narrative-sections-required': {
    type: 'business-rule',
    en: 'The narrative must have sections by language, each a <div> with an xml:lang attribute.',
    fr: 'Le narratif doit avoir des sections par langue, chacune étant un <div> avec un attribut xml:lang.',
  },
  'narrative-section-missing': {
    type: 'business-rule',
    en: 'The narrative must have a section in the language “{expected}”.',
    fr: 'Le narratif doit avoir une section dans la langue « {expected} ».',
  },
  'narrative-source-missing': {
    type: 'business-rule',
    en: 'Each outermost part of the narrative must say where it comes from, with one of these classes: {expected}.',
    fr: 'Chaque partie de premier niveau du narratif doit indiquer sa provenance, par l’une de ces classes : {expected}.',
  },
  'narrative-link-ambiguous': {
    type: 'multiple-matches',
    en: 'The link {found} leads to {count} places, which share that id.',
    fr: 'Le lien {found} mène à {count} endroits, qui portent le même id.',
  },
} as const satisfies IssueFamily;
