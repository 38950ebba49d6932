const DAY_MS = 86_400_000;

/** A day of the calendar, counted from 1 January 1970. No time zone has a say in it. */
export type Day = number;

/** Undefined for a date that does not exist. */
export function dayOf(year: number, month: number, day: number): Day | undefined {
  const date = new Date(new Date(0).setUTCFullYear(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / DAY_MS : undefined;
}

const dateOf = (day: Day): Date => new Date(day * DAY_MS);

export const yearOfDay = (day: Day): number => dateOf(day).getUTCFullYear();

/** The first day of the month that many months before a day's. */
export function monthsBefore(day: Day, months: number): Day {
  const date = dateOf(day);
  return date.setUTCMonth(date.getUTCMonth() - months, 1) / DAY_MS;
}

/** Reads `YYYY-MM-DD`. */
export function parseDay(text: string | undefined): Day | undefined {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text ?? '') ?? [];
  return Number(year) > 0 ? dayOf(Number(year), Number(month), Number(day)) : undefined;
}

export type Precision = 'year' | 'month' | 'day';

const WRITTEN_LENGTHS: Record<Precision, number> = { year: 4, month: 7, day: 10 };

/** As FHIR writes a date; undefined outside the years that it can write. */
export function formatDay(day: Day, precision: Precision): string | undefined {
  const year = yearOfDay(day);
  return year >= 1 && year <= 9999 ? dateOf(day).toISOString().slice(0, WRITTEN_LENGTHS[precision]) : undefined;
}
