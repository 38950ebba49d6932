import { message } from '../../issue.ts';
import { excerpt } from '../rule.ts';
import type { ValueFault } from './primitives.ts';

const DATE = /^(\d{4})(?:-(\d\d)(?:-(\d\d))?)?(T.*)?$/;
const TIME = /^T(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?$/;
const DAY_FIRST = /^(\d\d?)[/.-](\d\d?)[/.-](\d{4})$/;
const EXAMPLES: Readonly<Record<string, string>> = {
  date: '2026, 2026-12, 2026-12-18',
  dateTime: '2026-12-18, 2026-12-18T14:30:00+01:00',
  instant: '2026-12-18T14:30:00+01:00',
};

function isInCalendar(year: number, month: number, day: number): boolean {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? (isLeap ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year > 0 && month >= 1 && month <= 12 && day >= 1 && day <= days;
}

function foreignForm(value: string, type: string): ValueFault {
  const found = excerpt(value);
  const [, day = '', month = '', year = ''] = DAY_FIRST.exec(value) ?? [];
  if (type === 'instant' || !isInCalendar(+year, +month, +day))
    return { what: message('date-invalid', { found, type, expected: EXAMPLES[type] ?? '' }) };
  const meant = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return { what: message('date-day-first', { found, expected: meant }), meant };
}

/** Checks a date, dateTime or instant. */
export function dateFault(found: string, type: string): ValueFault | undefined {
  const [, year, month, day, time] = DATE.exec(found) ?? [];
  if (year === undefined) return foreignForm(found, type);
  if (!isInCalendar(+year, +(month ?? 1), +(day ?? 1))) return { what: message('date-not-in-calendar', { found }) };
  if (time === undefined) return type === 'instant' ? foreignForm(found, type) : undefined;
  if (type === 'date') return { what: message('date-with-time', { found }), meant: found.slice(0, -time.length) };
  const parts = day === undefined ? null : TIME.exec(time);
  if (!parts) return foreignForm(found, type);
  return parts[1] ? undefined : { what: message('date-zone-missing', { found }) };
}
