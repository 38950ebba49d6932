import type { Concept, Designation } from './codes.ts';

/** `fr-CA` and `fr` are the same language. */
export const primaryLanguage = (tag: string): string => tag.split('-', 1).join('').toLowerCase();

export const isInLanguage = ({ language }: Designation, wanted: string): boolean =>
  language !== undefined && primaryLanguage(language) === primaryLanguage(wanted);

/** The concept's name in a language, or else its display. */
export function displayOf({ designations }: Concept, language?: string): string | undefined {
  const named = language === undefined ? undefined : designations.find((name) => isInLanguage(name, language));
  return (named ?? designations[0])?.value;
}

/** Without case, accents or ligatures. */
export const folded = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('œ', 'oe')
    .replaceAll('æ', 'ae')
    .replaceAll('’', "'");
