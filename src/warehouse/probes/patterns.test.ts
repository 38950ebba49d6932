import fc from 'fast-check';
import { expect, it } from 'vitest';
import { problemOf } from '../../testing/warehouse.ts';
import { portablePattern } from './patterns.ts';

it.each([
  ['hospitalisés', 'hospitalis[éÉ]s'],
  ['e\u0301+', '[éÉ]+'],
  ['(?i)I2[0-6]\\.\\d', 'I2[0-6]\\.[0-9]'],
  ['[é&[]\\D', '[éÉ\\&\\[][^0-9]'],
  ['(?:a|b){1,3}', '(?:a|b){1,3}'],
])('writes %s as %s', (pattern, portable) => {
  expect(portablePattern(pattern)).toBe(portable);
});

it.each([
  ['^(?!urg)', '(?!'],
  ['(a)\\1', '\\1'],
  ['\\p{L}', '\\p'],
  ['[[:alpha:]]', '[[:alpha:]'],
  ['a{,3}', '{,3}'],
  ['a{300}', '{300}'],
])('refuses %s', async (value, subject) => {
  expect(await problemOf(() => portablePattern(value))).toEqual({ code: 'pattern-unportable', subject, value });
});

it('matches what the pattern matched', () => {
  const atom = fc.constantFrom('a', 'É', 'é?', '[à-ï]', '[^é]', '\\d', '.', '(b|œ)', '\\.', '[a\\d-]+');
  const text = fc.string({ unit: fc.constantFrom(...'abAéÉèŒ1.-'), maxLength: 4 });
  fc.assert(
    fc.property(fc.array(atom, { maxLength: 3 }), text, (atoms, value) => {
      const pattern = atoms.join('');
      expect(new RegExp(portablePattern(pattern), 'i').test(value)).toBe(new RegExp(pattern, 'i').test(value));
    }),
    { seed: 1, numRuns: 500 },
  );
});
