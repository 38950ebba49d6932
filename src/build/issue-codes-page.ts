import { ISSUE_FAMILIES } from '../messages/issues/index.ts';

export const ISSUE_CODES_PAGE = 'docs/issue-codes.md';

const INTRODUCTION = `# Issue codes

Every message has a code, which never changes. Words in braces are its parameters. The type is that of the
OperationOutcome issue; the severity depends on the case (see [Validation](validation.md)). Some codes only appear as
the second sentence of another issue, or as the reason why a command could not run.

\`npm run docs\` writes this page from \`src/messages/issues/\`, which also has the French texts.
`;

const cell = (text: string): string => text.replace(/[|<*_]/g, '\\$&').replace(/\n/g, ' ');

export function issueCodesPage(): string {
  const sections = Object.entries(ISSUE_FAMILIES).map(([family, entries]) => {
    const rows = Object.entries(entries).map(([code, { type, en }]) => `| \`${code}\` | ${type} | ${cell(en)} |`);
    const title = family.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`).replaceAll('-', ' ');
    return `## ${title.charAt(0).toUpperCase()}${title.slice(1)}\n\n| Code | Type | Message |\n| --- | --- | --- |\n${rows.join('\n')}\n`;
  });
  return [INTRODUCTION, ...sections].join('\n');
}
