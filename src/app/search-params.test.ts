import { expect, it } from 'vitest';
import { parseSearch, stringifySearch } from './search-params.ts';

it('carries versions and canonicals through the address unchanged', () => {
  const search = { version: '2.10', profile: 'http://example.org/a b?c=d&e#f|1.0', q: 'true' };
  expect(parseSearch(stringifySearch(search))).toEqual(search);
});

it('leaves out what is unset', () => {
  expect(stringifySearch({ q: undefined })).toBe('');
});
