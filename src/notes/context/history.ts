import type { TextRange } from '../../fhir/issue.ts';
import type { DateMention } from '../dates/mention.ts';
import { anyOf, matcherAt } from '../text/patterns.ts';
import { PhraseIndex } from '../text/phrases.ts';
import {
  countBefore,
  cutAt,
  firstFrom,
  hasAnyBetween,
  lastBefore,
  neighbours,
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

export const showsHistory = (evidence: readonly Evidence[]): boolean =>
  evidence.length > 0 && evidence.every(({ kind }) => kind !== 'recent-date');

/** What may stand between a term and a cue that labels it: « asthme (ATCD) », « asthme dans ses antécédents ». */
const leadsToTag = matcherAt(
  String.raw`[^\n\u2029.,;:()[\]]{0,40}?${anyOf(String.raw`[([] ?`, String.raw`(?:[:,=]|\x20-)\x20?`, String.raw`\b(?:en|comme|(?:dans|parmi) (?:les|ses)) `)}`,
);
/** A cue that goes on to name something else labels that, not what precedes it. */
const endsTag = matcherAt(
  String.raw`(?: (?:personnel|medica|chirurgica|connu|ancien)[a-z]{0,3})?(?:$|\x20?[)\].,;]| (?:et|mais)\b)`,
);

/** Gives the evidence for and against a match's being history: at most one piece of each kind. */
export function historyReader(
  layout: Layout,
  rule: HistoryRule,
  matches: readonly TextRange[],
): (match: TextRange) => Evidence[] {
  const { note, tokens, sentences, unbroken } = layout;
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
  const datesThatAre = (recency: DateMention['recency']): DateMention[] =>
    rule.useDates ? layout.dates.filter((date) => date.recency === recency) : [];
  const datesByRecency = [datesThatAre('old'), datesThatAre('recent')];

  function cueOf(match: TextRange, segment: TextRange): TextRange | undefined {
    const before = lastBefore(cues, Math.min(match.end, segment.end));
    if (startsIn(before, segment)) return before;
    const after = firstFrom(cues, match.end);
    if (!after || hasAnyBetween(matches, match.end, after.start)) return undefined;
    return leadsToTag(text, match.end)?.end === after.start && endsTag(text, after.end) ? after : undefined;
  }

  /** The old date and the recent date nearest to an offset, in tokens; the nearer first, and the old one on a tie. */
  function nearestDates(offset: number, bounds: TextRange): DateMention[] {
    const origin = countBefore(tokens, offset);
    const distance = ({ start }: TextRange): number => Math.abs(countBefore(tokens, start) - origin);
    const byDistance = (left: TextRange, right: TextRange): number => distance(left) - distance(right);
    return datesByRecency
      .flatMap((dates) => neighbours(dates, offset, bounds).sort(byDistance).slice(0, 1))
      .sort(byDistance);
  }

  function datesOf(match: TextRange, segment: TextRange): DateMention[] {
    const sentence = rangeAt(sentences, segment.start) ?? segment;
    if (!rule.closestDatesOnly) return nearestDates(match.start, sentence);
    const own = nearestDates(match.start, segment);
    return own.length > 0 ? own : nearestDates(segment.start, sentence).slice(0, 1);
  }

  function evidenceIn(match: TextRange, segment: TextRange): Evidence[] {
    const piece = (kind: Evidence['kind'], { start, end }: TextRange): Evidence => ({ kind, start, end });
    const [cue, section] = [cueOf(match, segment), rangeAt(sections, segment.start)];
    const title = section?.kind === 'history' ? section.title : undefined;
    return [
      ...(title ? [piece('section', title)] : []),
      ...(cue && !(title && startsIn(cue, title)) ? [piece('cue', cue)] : []),
      ...datesOf(match, segment).map((date) => piece(date.recency === 'old' ? 'old-date' : 'recent-date', date)),
    ];
  }

  // A match that lies across segments is history if it is in one of them.
  return (match) => {
    const spanned = segments.slice(countBefore(segments, match.start + 1) - 1, countBefore(segments, match.end));
    const evidence = spanned.map((segment) => evidenceIn(match, segment));
    return evidence.find(showsHistory) ?? evidence.find((pieces) => pieces.length > 0) ?? [];
  };
}
