import type { TextRange } from '../../fhir/issue.ts';
import type { DateMention } from '../dates/mention.ts';
import { anyOf, finder, matcherAt } from '../text/patterns.ts';
import { firstFrom, hasAnyBetween, lastBefore, rangeAt } from '../text/ranges.ts';
import type { Layout } from './layout.ts';
import { scopeEnds, TURN } from './scopes.ts';

const findBreaks = finder(anyOf(TURN, String.raw`[,()]|\s[-/+]\s|\b(?:et|puis|avec|apres|suite)\b`));

const PREPOSITION = '(?:(?:depuis|en|le|vers|des|debut|fin) ){0,2}';
const marksNoOnset = matcherAt(
  String.raw`(?<=(?:\b|\d)${anyOf(
    "nee?|ddn|naissance|jusqu'(?:en|au?)|\\d au|remission|deces|arret|sevrage|guerison",
    '(?:gueri|resolu|sevre|arrete|decede|opere|revu|prevu|controle)e?s?',
  )} ?:? ?${PREPOSITION})`,
);
/** Between a term and a date set apart: « appendicite (2005) », « asthme, depuis 2010 ». */
const asideAt = matcherAt(String.raw`[^\n.,;()]{0,30}?(?:,|\(|\x20-) ?${PREPOSITION}`);
const closesAt = matcherAt(String.raw`$|\s?[).,;]`);
const openerAt = matcherAt(String.raw`[^\w\n]{0,3}${PREPOSITION}`);

/**
 * Gives the date at which a match began, if the note tells. Stricter than the label's rule, which borrows any date of
 * the sentence: a wrong onset is worse than none.
 */
export function onsetReader(
  layout: Layout,
  matches: readonly TextRange[],
): (match: TextRange) => DateMention | undefined {
  const { note, statements } = layout;
  const { text } = note;
  const dates = layout.dates.filter(
    ({ start, onset }) => onset && !marksNoOnset(text, start) && !rangeAt(matches, start),
  );
  const ends = scopeEnds(layout, findBreaks(text));

  const following = (match: TextRange): DateMention | undefined => {
    const date = firstFrom(dates, match.end);
    if (!date || hasAnyBetween(matches, match.end, date.start)) return undefined;
    const isAside = asideAt(text, match.end)?.end === date.start && closesAt(text, date.end);
    return isAside || !hasAnyBetween(ends, match.end, date.start) ? date : undefined;
  };
  const preceding = (match: TextRange): DateMention | undefined => {
    const [date, statement] = [lastBefore(dates, match.start), rangeAt(statements, match.start)];
    if (!date || !statement || date.start < statement.start) return undefined;
    const opensStatement = openerAt(text, statement.start)?.end === date.start;
    if (opensStatement && !hasAnyBetween(matches, date.end, match.start)) return date;
    const clauseStart = lastBefore(ends, match.start)?.start ?? 0;
    return date.start >= clauseStart && !hasAnyBetween(matches, clauseStart, match.start) ? date : undefined;
  };
  return (match) => following(match) ?? preceding(match);
}
