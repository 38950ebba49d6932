import { anyOf } from '../text/patterns.ts';

const SMALL = 'un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize'.split(' ');
const TENS = 'vingt trente quarante cinquante soixante'.split(' ');

const VALUES = new Map([
  ...SMALL.map((word, at): [string, number] => [word, at + 1]),
  ...TENS.map((word, at): [string, number] => [word, (at + 2) * 10]),
  ['une', 1],
  ['premier', 1],
  ['cent', 100],
]);

const NUMBER_WORD = String.raw`${anyOf(...VALUES.keys())}s?\b`;

/** A number in figures, or in words up to the hundreds. */
export const NUMBER = anyOf(
  String.raw`\d{1,4}(?:[.,]\d\d?)?`,
  `${NUMBER_WORD}(?:(?:-| )(?:et(?:-| ))?${NUMBER_WORD}){0,4}`,
);

export function numberOf(written: string): number {
  if (/^\d/.test(written)) return parseFloat(written.replace(',', '.'));
  return written.split(/[\s-]/).reduce((total, word) => {
    const value = VALUES.get(word) ?? VALUES.get(word.slice(0, -1)) ?? 0;
    if (value === 100) return Math.max(total, 1) * 100;
    // « Quatre-vingt » is the one product below a hundred.
    return value === 20 && total % 100 === 4 ? total + 76 : total + value;
  }, 0);
}
