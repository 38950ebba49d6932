import { proseOf, type Prose } from '../../../fhir/elements/prose.ts';
import type { Language } from '../../../messages/catalogue.ts';

const BLANK_LINE = /\n\s*\n/;
/** A heading or a fence belongs with what follows it. */
const SENTENCE = /^\p{L}[^]*\.$/u;

/** French guides often write a description in English, then in French. A French reader gets the two the other way. */
export function inReadingOrder(prose: Prose, language: Language): Prose[] {
  if (language !== 'fr' || (prose.en && prose.fr)) return [prose];
  const paragraphs = (prose.en ?? prose.fr ?? '').split(BLANK_LINE).map((paragraph) => paragraph.trimEnd());
  const turn = paragraphs.findIndex((paragraph) => proseOf(paragraph)?.fr);
  const english = paragraphs.slice(0, Math.max(turn, 0));
  if (turn < 1 || !english.every((paragraph) => SENTENCE.test(paragraph))) return [prose];
  return [{ fr: paragraphs.slice(turn).join('\n\n') }, { en: english.join('\n\n') }];
}
