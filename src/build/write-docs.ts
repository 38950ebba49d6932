import { writeFileSync } from 'node:fs';
import { ISSUE_CODES_PAGE, issueCodesPage } from './issue-codes-page.ts';

writeFileSync(ISSUE_CODES_PAGE, issueCodesPage());
