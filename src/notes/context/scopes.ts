import type { TextRange } from '../../fhir/issue.ts';
import { anyOf } from '../text/patterns.ts';
import { hasAnyBetween, inTextOrder, lastBefore, rangeAt } from '../text/ranges.ts';
import type { Layout } from './layout.ts';

/** Verbs with which a sentence turns to the visit. */
export const VISIT_VERB = anyOf(
  'consult(?:e|ant)|present(?:e|ant)|vient|venue?|arrive|admise?|hospitalisee?|adressee?|revue?|se plaint',
);

/** What ends any scope. */
export const TURN = anyOf(
  ';',
  String.raw`\b(?:mais|cependant|toutefois|neanmoins|pourtant|par contre|en revanche|alors|tandis|malgre|car|${VISIT_VERB})\b`,
);

/** A comma that does not carry on a list, as it does in « pas de fièvre, de toux ». */
export const CLOSING_COMMA = String.raw`,(?! ?(?:de |d'|ni |ou ))`;

/** Where scopes end: with each statement, and at those of the breaks that are not inside a date or a number. */
export function scopeEnds({ statements, unbroken }: Layout, breaks: readonly TextRange[]): TextRange[] {
  const edges = statements.map(({ end }) => ({ start: end - 1, end }));
  return inTextOrder([...edges, ...breaks.filter(({ start }) => !rangeAt(unbroken, start))]);
}

function triggerReaching(
  triggers: readonly TextRange[],
  ends: readonly TextRange[],
  offset: number,
): TextRange | undefined {
  const trigger = lastBefore(triggers, offset);
  return trigger && !hasAnyBetween(ends, trigger.end, offset) ? trigger : undefined;
}

/** The trigger whose scope runs on to a match, or to the colon that introduces the match's list. */
export function triggerBefore(
  { statements }: Layout,
  triggers: readonly TextRange[],
  ends: readonly TextRange[],
  match: TextRange,
): TextRange | undefined {
  const introducedAt = rangeAt(statements, match.start)?.introducedAt;
  return (
    triggerReaching(triggers, ends, match.start) ??
    (introducedAt === undefined ? undefined : triggerReaching(triggers, ends, introducedAt))
  );
}
