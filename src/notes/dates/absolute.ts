import { anyOf, finder, type Found } from '../text/patterns.ts';
import { dayOf, formatDay, yearOfDay, type Precision } from './calendar.ts';
import { onsetOn, recencyOf, type DateMention, type Timeframe } from './mention.ts';
import { NUMBER, numberOf } from './numbers.ts';

const MONTHS = [
  'janvier|janv?',
  'fevrier|fevr?',
  'mars',
  'avril|avr',
  'mai',
  'juin',
  'juillet|juill?',
  'aout',
  'septembre|sept?',
  'octobre|oct',
  'novembre|nov',
  'decembre|dec',
];
const MONTH_NAMES = MONTHS.map((names) => new RegExp(`^(?:${names})$`));

const MEASURE = anyOf(
  '[mkμu]?g|gr|grammes?|mcg|[mcd]?l|cc|m?ui?|unites?|[mμun]?mol|[mc]?m|metres?|k?cal|[np]g|copies|pa',
  'h|heures?|min|minutes?|j|jours?|semaines?|mois|ans?|annees?|fois|euros?',
);
/** Keeps a dose, a weight or a part of a longer number from being read as a date. */
const STARTS = String.raw`(?<![\w/=<>°]|\d[.,])`;
const ENDS = String.raw`(?!\w|[.,/]\d| ?[%€]| ?/ ?(?:mm|[mμ]?l|j)| ?${MEASURE}\b(?!'))`;
/** Two figures are a year only where they can count nothing. */
const NOTHING_COUNTED = String.raw`(?=$|\s?[.,;)]|\s(?:et|puis|pour|avec|par|sans|sous)\b)`;

const FULL_YEAR = String.raw`(?:19|20)\d\d`;
const DAY = String.raw`(?<day>\d\d?)`;
const MONTH = String.raw`(?<month>\d\d?)`;
const MONTH_NAME = String.raw`(?<month>${MONTHS.join('|')})(?![a-z])`;
const NAMED_YEAR = String.raw`\.?(?: |-|/)?(?<year>${FULL_YEAR}|\d\d${NOTHING_COUNTED})${ENDS}`;
const LAST = String.raw`(?<last> (?:dernier|passe)\b)`;

const FORMS = [
  // Without its preposition, 1-1-10 is a dosage.
  String.raw`${STARTS}(?!(?<!(?:le|du|au) )\d\d?-\d-\d\d\b)${DAY}(?<sign> ?[/.-] ?)${MONTH}\k<sign>(?<year>${FULL_YEAR}|\d\d)(?!\w|[./]\d)`,
  String.raw`${STARTS}(?<day>\d\d) (?<month>\d\d) (?<year>${FULL_YEAR})${ENDS}`,
  String.raw`(?<=\ble )(?<day>\d\d) (?<month>\d\d) (?<year>\d\d)${ENDS}`,
  String.raw`${STARTS}(?<year>${FULL_YEAR})(?<sign>[/.-])(?<month>\d\d)\k<sign>(?<day>\d\d)(?!\d)`,
  String.raw`${STARTS}${MONTH}[/.-](?<year>${FULL_YEAR})${ENDS}`,
  // Without their preposition, these are scores and blood pressures: 7/10, 12/08.
  String.raw`(?<=\b(?:le|du|au) )${DAY}/${MONTH}${ENDS}`,
  String.raw`(?<=\b(?:en|depuis) )(?<month>\d\d)/(?<year>\d\d)${ENDS}`,
  String.raw`${STARTS}(?<day>1 ?er|${NUMBER})(?: |-|/)?${MONTH_NAME}(?:${NAMED_YEAR}|${LAST})?`,
  String.raw`\b${MONTH_NAME}(?:${NAMED_YEAR}|${LAST})`,
  String.raw`(?<=\b(?:en|depuis|debut|fin|mi|mois de|mois d)(?: |-|'))${MONTH_NAME}(?! ${MEASURE}\b)`,
  String.raw`${STARTS}(?<year>${FULL_YEAR})${ENDS}`,
  String.raw`(?<=\b(?:en|depuis) )'?(?<year>\d\d)${ENDS}${NOTHING_COUNTED}`,
].map(finder);

/** A follow-up is planned a few years ahead at most; any later two-digit year is of the century before. */
const YEARS_AHEAD = 5;

function yearOf(written: string | undefined, noteYear: number | undefined): number | undefined {
  if (written?.length === 4) return Number(written);
  if (written === undefined || noteYear === undefined) return noteYear;
  const latest = noteYear + YEARS_AHEAD;
  return latest - ((latest - Number(written)) % 100);
}

const monthOf = (written: string): number => Number(written) || MONTH_NAMES.findIndex((name) => name.test(written)) + 1;

/** Stands in for an unknown year, in which any day might exist. */
const LEAP_YEAR = 2000;

function mentionOf({ start, end, groups }: Found, timeframe: Timeframe): DateMention {
  const { noteDay, birthDay } = timeframe;
  const year = yearOf(groups.year, noteDay === undefined ? undefined : yearOfDay(noteDay));
  const [month, dayOfMonth] = [groups.month ? monthOf(groups.month) : 1, groups.day ? numberOf(groups.day) : 15];
  const dayIn = (candidate: number): number | undefined => dayOf(candidate, month, dayOfMonth);
  let day = dayIn(year ?? LEAP_YEAR);
  // An impossible date is kept, so that its year is not read alone.
  if (day === undefined) return { start, end };
  const precision: Precision = groups.day ? 'day' : groups.month ? 'month' : 'year';
  if (noteDay === undefined || year === undefined) {
    const onset = onsetOn(year === undefined ? undefined : formatDay(day, precision));
    return day === birthDay ? { start, end } : { start, end, onset, needsNoteDate: true };
  }
  if (groups.last && day >= noteDay) day = dayIn(year - 1) ?? day;
  const isBirth =
    day === birthDay || (groups.year?.length === 2 && birthDay !== undefined && dayIn(year - 100) === birthDay);
  const recency = recencyOf(noteDay - day, timeframe);
  if (isBirth && (recency === 'old' || day !== birthDay)) return { start, end };
  // A month or a year that has begun may hold an onset, though its middle is still to come.
  const hasBegun = day - (groups.day ? 0 : dayOfMonth - 1) <= noteDay;
  return { start, end, recency, onset: hasBegun ? onsetOn(formatDay(day, precision)) : undefined };
}

/** Dates of the calendar, the day first. They may overlap. */
export const absoluteDates = (text: string, timeframe: Timeframe): DateMention[] =>
  FORMS.flatMap((find) => find(text).map((found) => mentionOf(found, timeframe)));
