import { expect, test } from 'vitest';
import { message } from '../../fhir/issue.ts';
import { describeMessage } from './describe.ts';
import { ISSUE_FAMILIES } from './index.ts';

const entries = Object.values(ISSUE_FAMILIES).flatMap((family) => Object.entries(family));
const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

test('both languages use the same parameters', () => {
  const mismatched = entries.filter(([, { en, fr }]) => String(placeholders(en)) !== String(placeholders(fr)));
  expect(mismatched).toEqual([]);
});

test('no two families share a code', () => {
  const codes = entries.map(([code]) => code);
  expect(codes.filter((code, position) => codes.indexOf(code) !== position)).toEqual([]);
});

test('a parameter that looks like a placeholder stays as it is', () => {
  expect(describeMessage(message('json-duplicate-key', { name: '{name}$&' }), 'en')).toContain('“{name}$&”');
});
