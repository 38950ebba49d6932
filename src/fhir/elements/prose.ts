import type { Element } from 'fhir/r4';
import type { Language } from '../../messages/catalogue.ts';
import { translationOf } from '../packages/extensions.ts';

/** A text in the languages in which it exists: at least one. */
export type Prose = Readonly<Partial<Record<Language, string>>>;

const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(' '));
const FRENCH_WORDS = wordSet(
  'le la les l un une des du de d et ou est sont dans pour par sur avec au aux ce cet cette ces qui que qu il elle ne ' +
    'pas en son sa ses si doit peut lors selon nom identifiant adresse profil valeur lieu jour heure statut pays',
);
const ENGLISH_WORDS = wordSet(
  'the of and or is are in for by with to this that which from be an as it not if when where what who how may shall ' +
    'should can has have was name identifier value address profile end start time list',
);

/** Above zero for French, below for English. */
function frenchness(text: string): number {
  let score = 0;
  for (const word of text
    .slice(0, 600)
    .toLowerCase()
    .match(/\p{L}+/gu) ?? []) {
    if (FRENCH_WORDS.has(word) || /[àâçéèêëîïôùûœ]/.test(word)) score++;
    else if (ENGLISH_WORDS.has(word) || /..(ed|ing|ty|ly)$|th$|^w/.test(word)) score--;
  }
  return score;
}

/** Splits `English | Français`, in either order. `official | old` is a list of codes, and stays whole. */
function pairOf(text: string): Prose | undefined {
  if (!text.includes('|')) return undefined;
  const outsideBrackets = text.replace(/\([^()]*\)|`[^`]*`/g, (inner) => ' '.repeat(inner.length));
  const bar = outsideBrackets.indexOf('|');
  if (bar < 0 || bar !== outsideBrackets.lastIndexOf('|')) return undefined;
  const [left, right] = [text.slice(0, bar).trim(), text.slice(bar + 1).trim()];
  const isTight = !/\s/.test(text.charAt(bar - 1) + text.charAt(bar + 1));
  if (!left || !right || isTight || /^[^\sA-Z]\S*$/.test(left)) return undefined;
  const [leftScore, rightScore] = [frenchness(left), frenchness(right)];
  if (leftScore <= 0 && rightScore >= 0 && leftScore < rightScore) return { en: left, fr: right };
  return leftScore > 0 && rightScore < 0 ? { en: right, fr: left } : undefined;
}

/**
 * A definition's text with its translations. A snapshot mixes its authors' language with HL7's English whatever its
 * `language` says, so a text without a translation is recognised from its words.
 */
export function proseOf(text: string | undefined, companion?: Element): Prose | undefined {
  if (typeof text !== 'string' || text.trim() === '') return undefined;
  const [en, fr] = [translationOf(companion, 'en'), translationOf(companion, 'fr')];
  if (en !== undefined || fr !== undefined) return { en: en ?? text, fr: fr ?? text };
  return pairOf(text) ?? (frenchness(text) > 0 ? { fr: text } : { en: text });
}

/** The text to show a reader, and the language that it is in. */
export function inLanguage(prose: Prose, wanted: Language): { text: string; language: Language } {
  const language = prose[wanted] === undefined ? (wanted === 'en' ? 'fr' : 'en') : wanted;
  return { text: prose[language] ?? '', language };
}
