import { expect, test } from 'vitest';
import { changeBetween } from './text-change.ts';

test.each([0, 1, 1023, 1024, 1025, 2048, 3999, 4000])('finds a change at %i in a long text', (at) => {
  const text = 'abcdefgh'.repeat(500);
  const longer = `${text.slice(0, at)}XY${text.slice(at)}`;
  expect(changeBetween(text, longer)).toEqual({ start: at, end: at, text: 'XY' });
  expect(changeBetween(longer, text)).toEqual({ start: at, end: at + 2, text: '' });
});

test('does not count a repeated part twice', () => {
  expect(changeBetween('a'.repeat(3000), 'a'.repeat(5000))).toEqual({ start: 3000, end: 3000, text: 'a'.repeat(2000) });
});
