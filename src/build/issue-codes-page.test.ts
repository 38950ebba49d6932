import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ISSUE_CODES_PAGE, issueCodesPage } from './issue-codes-page.ts';

it('lists the codes of the catalogue (`npm run docs` rewrites the page)', () => {
  expect(readFileSync(ISSUE_CODES_PAGE, 'utf8').replaceAll('\r\n', '\n')).toBe(issueCodesPage());
});
