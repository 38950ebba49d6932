import fc from 'fast-check';
import { expect, test } from 'vitest';
import { History } from './history.ts';

test('undo and redo go through every text exactly', () => {
  const texts = fc.uniqueArray(fc.string({ unit: fc.constantFrom('a', 'b', '\n', '😀', '😁') }), { minLength: 2 });
  const property = fc.property(texts, (steps) => {
    const history = new History();
    steps.slice(1).forEach((text, at) => history.record(steps[at]!, text, undefined));
    for (let at = steps.length - 1; at >= 0; at--) expect(history.undo(steps[at]!)).toBe(steps[at - 1]);
    steps.forEach((text, at) => expect(history.redo(text)).toBe(steps[at + 1]));
  });
  fc.assert(property, { seed: 1 });
});

test('quick edits of one group share a step; a pause or another group starts the next', () => {
  const history = new History();
  history.record('', 'a', 'name', 0);
  history.record('a', 'ab', 'name', 200);
  history.record('ab', 'abc', 'name', 5_000);
  history.record('abc', 'abcd', 'date', 5_100);
  expect(['abcd', 'abc', 'ab', ''].map((text) => history.undo(text))).toEqual(['abc', 'ab', '', undefined]);
});
