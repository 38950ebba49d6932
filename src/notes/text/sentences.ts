import type { TextRange } from '../../fhir/issue.ts';
import { PARAGRAPH, type FoldedText } from './folding.ts';
import { anyOf, finder, matcherAt } from './patterns.ts';
import { cutAt, rangeAt, withoutOverlaps } from './ranges.ts';

const SPECIES = 'coli|pylori|aureus|difficile|pneumoniae|aeruginosa|influenzae|albicans|faecalis|falciparum';

const findInnerSigns = finder(
  anyOf(
    String.raw`\d[.,](?=\d)`,
    String.raw`\b(?:dr|pr|mr|mme|mlle|cf|env|vs)\.`,
    String.raw`(?<=\b(?:chez|de|par|pour|que) |^)m\.`,
    String.raw`\b[a-z]\.(?= ?(?:${SPECIES})\b)`,
    String.raw`\.(?= ?:)`,
    String.raw`^\d\d?[.)]`,
  ),
);

/** The stretches whose punctuation cuts nothing: decimals, abbreviations, an item's number, and the dates given. */
export const unbrokenRanges = (text: string, dates: readonly TextRange[]): TextRange[] =>
  withoutOverlaps([...findInnerSigns(text), ...dates]);

const findStops = finder(String.raw`[.!?]+(?!\d)[)"]?\s?`);
const findLineBreaks = finder(`[\\n${PARAGRAPH}]`);

const afterStops = (text: string, unbroken: readonly TextRange[]): number[] =>
  findStops(text).flatMap(({ start, end }) => (rangeAt(unbroken, start) ? [] : end));

/** A sentence ends at `.`, `!` or `?`, or at a line break before a capital. */
export function sentencesOf(note: FoldedText, unbroken: readonly TextRange[]): TextRange[] {
  const lines = findLineBreaks(note.text).flatMap(({ end }) => (note.isCapital(end) ? end : []));
  return cutAt([...afterStops(note.text, unbroken), ...lines], note.text.length);
}

/** A sentence, or one item of a list: what a negation, a relative or an onset can bear on. */
export interface Statement extends TextRange {
  /** For an item, the offset of the colon that introduces its list. */
  readonly introducedAt?: number;
}

const bulletAt = matcherAt(String.raw`(?:[-*+>•·◦▪●\uf0a7\uf0b7]|\d\d?[.)](?!\d)) ?`);
const endsMidPhrase = matcherAt(
  String.raw`(?<=\b(?:de|du|des|une?|le|la|sa|son|ni|ou|et|pas|sans|en|chez|depuis)|[',:])`,
);
/** A shorter line was ended on purpose, not by wrapping. */
const WRAPPED_LINE_LENGTH = 60;

function statementLineStarts(note: FoldedText): number[] {
  const { text } = note;
  return findLineBreaks(text).flatMap(({ start, end }, at, breaks) => {
    const isLong = start - (breaks[at - 1]?.end ?? 0) >= WRAPPED_LINE_LENGTH;
    const isWrapped = endsMidPhrase(text, start) ?? (isLong && !note.isCapital(end));
    return isWrapped && text[start] !== PARAGRAPH && !bulletAt(text, end) ? [] : end;
  });
}

export function statementsOf(note: FoldedText, unbroken: readonly TextRange[]): Statement[] {
  const { text } = note;
  let introducedAt: number | undefined;
  return cutAt([...afterStops(text, unbroken), ...statementLineStarts(note)], text.length).map(({ start, end }) => {
    const bullet = bulletAt(text, start);
    const words = text.slice(start, end).trimEnd();
    const statement = { start, end, introducedAt: bullet && !words.includes(':') ? introducedAt : undefined };
    if (words.endsWith(':')) introducedAt = start + words.length - 1;
    else if (!bullet) introducedAt = undefined;
    return statement;
  });
}

/** How far an excerpt goes on each side of its match, in a sentence that never ends. */
const EXCERPT_REACH = 300;

/** The statement around a match, without its bullet. */
export function excerptOf(text: string, statements: readonly Statement[], match: TextRange): TextRange {
  const first = rangeAt(statements, match.start)?.start ?? match.start;
  const last = rangeAt(statements, match.end - 1)?.end ?? match.end;
  let start = Math.max(Math.min(bulletAt(text, first)?.end ?? first, match.start), match.start - EXCERPT_REACH);
  let end = Math.min(last, match.end + EXCERPT_REACH);
  if (start === match.start - EXCERPT_REACH) start += text.slice(start, match.start).search(/\s|$/);
  if (end < last) end = match.end + text.slice(match.end, end).lastIndexOf(' ') + 1;
  if (/\s/.test(text.charAt(start))) start++;
  return { start, end: /\s/.test(text.charAt(end - 1)) ? end - 1 : end };
}
