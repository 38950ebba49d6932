import { anyOf, finder, type Found } from '../text/patterns.ts';
import { formatDay, monthsBefore } from './calendar.ts';
import { onsetOn, recencyOf, type DateMention, type Onset, type Timeframe } from './mention.ts';
import { NUMBER, numberOf } from './numbers.ts';

interface Unit {
  readonly names: string;
  readonly days: number;
  /** For the units that are counted back on the calendar. */
  readonly months?: number;
  readonly ucum?: Extract<Onset, { kind: 'age' }>['unit'];
}

const DAY: Unit = { names: 'jours?|jrs?|j', days: 1, ucum: 'd' };
const UNITS: readonly Unit[] = [
  { names: 'minutes?|min|mn', days: 1 / 1440 },
  { names: 'heures?|hrs?|h', days: 1 / 24 },
  DAY,
  { names: 'semaines?|sem', days: 7, ucum: 'wk' },
  { names: 'mois', days: 30, months: 1, ucum: 'mo' },
  { names: 'trimestres?', days: 91, months: 3 },
  { names: 'semestres?', days: 182, months: 6 },
  { names: 'annees?|ans?', days: 365, months: 12, ucum: 'a' },
];
const UNIT = `${anyOf(...UNITS.map(({ names }) => names))}(?![a-z'])`;
const UNIT_NAMES = UNITS.map(({ names }) => new RegExp(`^(?:${names})$`));
const unitOf = (written = ''): Unit => UNITS[UNIT_NAMES.findIndex((name) => name.test(written))] ?? DAY;

const ROUND_COUNTS: Readonly<Record<string, number>> = {
  huit: 8,
  diz: 10,
  douz: 12,
  quinz: 15,
  vingt: 20,
  trent: 30,
  quarant: 40,
};
/** What « quelques » and « plusieurs » count for. */
const A_FEW = 3;

const COUNT = anyOf(
  `une (?<round>${Object.keys(ROUND_COUNTS).join('|')})aine d(?:e |')`,
  `(?<few>quelques|qq?s?|qques|plusieurs|des|de nombreu(?:x|ses)) `,
  `(?<count>${NUMBER})(?<range>(?: ?[-/] ?| a | ou )${NUMBER})? ?`,
);
const SPAN = `${COUNT}(?<unit>${UNIT})(?: et (?<half>demie?)\\b| et (?<extra>${NUMBER}) ?(?<extraUnit>${UNIT}))?`;
const AGO = anyOf(
  "il ?y(?: |'|-)?a|y'? ?a|depuis|dps|voila|voici|(?:cela|ca) fait",
  '(?:datant|date) de|remont(?:e|ant) a',
);
const ROUGHLY = `(?:(?:deja|maintenant|(?<rough>environ|env\\.?|presque|bientot|au moins|a peu pres|un peu|(?:plus|moins|pres|[+-]) ?d[e']|[~<>])) ?){0,3}`;

function countedBack(count: number, unit: Unit, { noteDay }: Timeframe): string | undefined {
  if (noteDay === undefined) return undefined;
  if (unit.months === undefined) return formatDay(noteDay - Math.round(count * unit.days), 'day');
  return formatDay(monthsBefore(noteDay, Math.round(count * unit.months)), unit.months === 12 ? 'year' : 'month');
}

type Meaning = Pick<DateMention, 'recency' | 'onset'>;

const past = (count: number, unit: Unit, timeframe: Timeframe, isExact = true): Meaning => ({
  recency: recencyOf(count * unit.days, timeframe),
  onset: onsetOn(isExact ? countedBack(count, unit, timeframe) : undefined),
});

function span(groups: Found['groups'], timeframe: Timeframe): Meaning {
  const { count, round, few, range, rough, half, extra } = groups;
  const unit = unitOf(groups.unit);
  const whole = count ? numberOf(count) : (ROUND_COUNTS[round ?? ''] ?? A_FEW);
  const rest = extra ? (numberOf(extra) * unitOf(groups.extraUnit).days) / unit.days : half ? 0.5 : 0;
  return past(whole + rest, unit, timeframe, !(round ?? few ?? range ?? rough));
}

function age({ count = '', unit }: Found['groups']): Meaning {
  const [value, { ucum }] = [numberOf(count), unitOf(unit)];
  return { onset: ucum && value > 0 ? { kind: 'age', value, unit: ucum } : { kind: 'words' } };
}

const LAST = '(?:derniere?|passee?)';

const FORMS: readonly [pattern: string, meaning: (groups: Found['groups'], timeframe: Timeframe) => Meaning][] = [
  [`${AGO} ${ROUGHLY}${SPAN}`, span],
  [`${SPAN} (?:auparavant|plus tot)\\b`, span],
  [
    String.raw`(?<before>avant(?:-| ))?(?:hier|(?<=\b(?:la|l'avant)(?:-| ))veille)\b`,
    ({ before }, timeframe) => past(before ? 2 : 1, DAY, timeframe),
  ],
  [
    `(?:l[ae] |l')(?<unit>${UNIT}) ${LAST}\\b`,
    ({ unit }, timeframe) => past(1, unitOf(unit), timeframe, unitOf(unit).days !== 7),
  ],
  [
    `(?:(?:lun|mar|mercre|jeu|vendre|same)di|dimanche|week-? ?end|nuit) ${LAST}\\b`,
    (_, timeframe) => past(A_FEW, DAY, timeframe, false),
  ],
  [`(?:printemps|ete|automne|hiver) dernier\\b`, (_, timeframe) => past(182, DAY, timeframe, false)],
  [
    // What is seen today need not have begun today.
    `(?<since>depuis )?(?:aujourd'? ?hui|ce (?:jour|matin|midi|soir)|cette nuit|cet apres(?:-| )midi)\\b`,
    ({ since }, timeframe) => ({ recency: 'recent', onset: since ? past(0, DAY, timeframe).onset : undefined }),
  ],
  [
    `ce(?:tte)? (?<unit>semaine|mois|annee)\\b`,
    ({ unit }, { limitDays }) => ({ recency: limitDays >= unitOf(unit).days ? 'recent' : undefined }),
  ],
  [`(?:a|vers|depuis|des) l'age d(?:e |')(?<count>${NUMBER}) ?(?<unit>${UNIT})`, age],
  [
    `(?<!(?:controle|recidive|survie|suivi|risque) )(?:a|vers|(?:a|depuis) ses) (?<count>${NUMBER}) ?(?<unit>ans?)\\b`,
    age,
  ],
];
const READERS = FORMS.map(([pattern, meaning]) => ({ find: finder(`\\b${pattern}`), meaning }));

/** Times counted from the note's date, and ages. Future times and durations are not read. They may overlap. */
export const relativeDates = (text: string, timeframe: Timeframe): DateMention[] =>
  READERS.flatMap(({ find, meaning }) =>
    find(text).map(({ start, end, groups }) => ({ start, end, ...meaning(groups, timeframe) })),
  );
