import { expect, it } from 'vitest';
import { provenOrder, readTimestamp } from './dates.ts';

it.each([
  ['2020-02-29', '2020-02-29 00:00:00'],
  ['2020-03', '2020-03-01 00:00:00'],
  ['2020-01-31T23:30:00.123-05:00', '2020-01-31 23:30:00'],
  ['2020/1/5 8:05', '2020-01-05 08:05:00'],
  ['20200105', '2020-01-05 00:00:00'],
  ['05/01/2020 14h30', '2020-01-05 14:30:00'],
  ['5.1.2020 12:10 AM', '2020-01-05 00:10:00'],
  ['05JAN2020:14:30:00', '2020-01-05 14:30:00'],
  ['1er août 2020', '2020-08-01 00:00:00'],
  ['juil. 2020', '2020-07-01 00:00:00'],
  ['Jun 5, 2020 2:30 PM', '2020-06-05 14:30:00'],
])('reads %s', (text, timestamp) => {
  expect(readTimestamp(text, 'dmy')).toBe(timestamp);
});

it.each([
  '2021-02-29',
  '2021-02-29 00:00:00',
  '2020-04-31 00:00:00',
  '2020-13-01',
  '0000-01-01 00:00:00',
  '2020-01-05 25:00',
  '05/01/20',
  '43835',
  '2020-01-05 soir',
  '5 brumaire 2020',
])('refuses %s', (text) => {
  expect(readTimestamp(text, 'dmy')).toBeUndefined();
});

it('never guesses the order of day and month', () => {
  expect(readTimestamp('05/01/2020')).toBeUndefined();
  expect(['05/01/2020', '25/01/2020', '01/25/2020', '2020-01-25'].map(provenOrder)).toEqual([
    undefined,
    'dmy',
    'mdy',
    undefined,
  ]);
});
