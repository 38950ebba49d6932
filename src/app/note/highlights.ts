import { changeBetween } from '../../fhir/authoring/edits/text-change.ts';
import type { TextRange } from '../../fhir/issue.ts';
import { labelOf } from '../../messages/note-reading.ts';
import { firstFrom, rangeAt, withoutOverlaps } from '../../notes/text/ranges.ts';
import type { Mention } from './mentions.ts';

export interface Highlight extends TextRange {
  readonly kind: 'ATCD' | 'CURRENT' | 'cue';
  readonly flag?: Mention['flag'];
}

/** The matches and their cues, moved from the text that was read to the text as it now stands. */
export function highlightsOf(mentions: readonly Mention[], read: string, current: string): Highlight[] {
  const matches = mentions.map(({ match: { start, end }, finding, flag }): Highlight => ({
    start,
    end,
    kind: labelOf(finding.history),
    flag,
  }));
  const cues = mentions
    .flatMap(({ match }) => match.cues)
    .filter(({ start, end }) => !rangeAt(matches, start) && (firstFrom(matches, start)?.start ?? end) >= end)
    .map(({ start, end }): Highlight => ({ start, end, kind: 'cue' }));
  const change = changeBetween(read, current);
  const shift = current.length - read.length;
  return withoutOverlaps([...matches, ...cues]).flatMap((highlight) => {
    if (highlight.end <= change.start) return highlight;
    return highlight.start >= change.end
      ? { ...highlight, start: highlight.start + shift, end: highlight.end + shift }
      : [];
  });
}
