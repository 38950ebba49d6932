import type { TextRange } from '../../fhir/issue.ts';
import { anyOf, matcherAt } from '../text/patterns.ts';
import { PhraseIndex } from '../text/phrases.ts';
import {
  countBefore,
  cutAt,
  firstFrom,
  hasAnyBetween,
  lastBefore,
  rangeAt,
  startsIn,
  withoutOverlaps,
} from '../text/ranges.ts';
import { ofFamilyAt } from './family.ts';
import type { Layout } from './layout.ts';

export interface HistoryRule {
  readonly cues: readonly string[];
  readonly terminations: readonly string[];
  readonly useSections: boolean;
  readonly useDates: boolean;
  readonly closestDatesOnly: boolean;
}

export interface Evidence extends TextRange {
  readonly kind: 'cue' | 'section' | 'old-date' | 'recent-date';
}

const evidenceOf = (kind: Evidence['kind'], { start, end }: TextRange): Evidence => ({ kind, start, end });

export const showsHistory = (evidence: readonly Evidence[]): boolean =>
  evidence.length > 0 && evidence.every(({ kind }) => kind !== 'recent-date');

/** What may stand between a term and a cue that labels it: « asthme (ATCD) », « asthme dans ses antécédents ». */
const leadsToTag = matcherAt(
  String.raw`[^\n\u2029.,;:()[\]]{0,40}?${anyOf(String.raw`[([] ?`, String.raw`(?:[:=]|\x20-)\x20?`, String.raw`\b(?:en|comme|(?:dans|parmi) (?:les|ses)) `)}`,
);
/** A cue that goes on to name something else labels that, not what precedes it. */
const endsTag = matcherAt(
  String.raw`(?: (?:personnel|medica|chirurgica|connu|ancien)[a-z]{0,3})?(?:$|\x20?[)\].,;]| (?:et|mais|depuis)\b| (?:en )?\d{4})`,
);

/** Gives the evidence for and against a match's being history: at most one piece of each kind. */
export function historyReader(
  layout: Layout,
  rule: HistoryRule,
  matches: readonly TextRange[],
): (match: TextRange) => Evidence[] {
  const { note, tokens, sentences, statements, unbroken } = layout;
  const { text } = note;
  const find = (phrases: readonly string[]): TextRange[] =>
    withoutOverlaps(new PhraseIndex(phrases, String).find(tokens));
  const cues = find(rule.cues).filter(({ end }) => !ofFamilyAt(text, end));
  const terminations = find(rule.terminations).filter(({ start }) => !rangeAt(unbroken, start));
  const sections = rule.useSections ? layout.sections : [];
  const segments = cutAt(
    [...sentences, ...terminations, ...sections].map(({ start }) => start),
    text.length,
  );
  const datesThatAre = (recency: 'old' | 'recent'): Evidence[] =>
    layout.dates
      .filter((date) => rule.useDates && date.recency === recency)
      .map((date) => evidenceOf(`${recency}-date`, date));
  const [oldDates, recentDates] = [datesThatAre('old'), datesThatAre('recent')];

  function cueOf(match: TextRange, segment: TextRange): TextRange | undefined {
    const before = lastBefore(cues, Math.min(match.end, segment.end));
    if (startsIn(before, segment)) return before;
    const after = firstFrom(cues, match.end);
    if (!after || hasAnyBetween(matches, match.end, after.start)) return undefined;
    return leadsToTag(text, match.end)?.end === after.start && endsTag(text, after.end) ? after : undefined;
  }

  /** Of two dates, the one within bounds that is fewer tokens from an offset; the first on a tie. */
  function nearer(offset: number, bounds: TextRange, first?: Evidence, second?: Evidence): Evidence | undefined {
    if (!second || !startsIn(second, bounds)) return startsIn(first, bounds) ? first : undefined;
    if (!first || !startsIn(first, bounds)) return second;
    const origin = countBefore(tokens, offset);
    const isSecond =
      Math.abs(countBefore(tokens, second.start) - origin) < Math.abs(countBefore(tokens, first.start) - origin);
    return isSecond ? second : first;
  }

  function nearest(dates: readonly Evidence[], offset: number, bounds: TextRange): Evidence | undefined {
    const from = Math.max(offset, bounds.start);
    return nearer(from, bounds, lastBefore(dates, from), firstFrom(dates, from));
  }

  function datesOf(match: TextRange, segment: TextRange): (Evidence | undefined)[] {
    const sentence = rangeAt(sentences, segment.start) ?? segment;
    const bounds = rule.closestDatesOnly ? segment : sentence;
    const [old, recent] = [nearest(oldDates, match.start, bounds), nearest(recentDates, match.start, bounds)];
    if (old ?? recent) return [old, recent];
    const { start } = segment;
    return [nearer(start, sentence, nearest(oldDates, start, sentence), nearest(recentDates, start, sentence))];
  }

  function evidenceIn(match: TextRange, segment: TextRange): Evidence[] {
    const [cue, section] = [cueOf(match, segment), rangeAt(sections, segment.start)];
    const title = section?.kind === 'history' ? evidenceOf('section', section.title) : undefined;
    const ownCue = cue && !(title && startsIn(cue, title)) ? evidenceOf('cue', cue) : undefined;
    const pieces = [title, ownCue, ...datesOf(match, segment)].filter((piece) => piece !== undefined);
    if (!title && !cue) return pieces;
    // The old date of another item in the list adds nothing to a cue or a section, and would only puzzle.
    const statement = rangeAt(statements, match.start) ?? segment;
    return pieces.filter((piece) => piece.kind !== 'old-date' || startsIn(piece, statement));
  }

  // A match that lies across segments is history if it is in one of them.
  return (match) => {
    const spanned = segments.slice(countBefore(segments, match.start + 1) - 1, countBefore(segments, match.end));
    const evidence = spanned.map((segment) => evidenceIn(match, segment));
    return evidence.find(showsHistory) ?? evidence.find((pieces) => pieces.length > 0) ?? [];
  };
}
