import { message, textIssue, type Issue } from '../issue.ts';

const FENCE = '```';

/** Blanks out the Markdown fence that comes with text copied from a chat or a wiki, so that offsets hold. */
export function withoutCodeFence(text: string): { text: string; issues: Issue[] } {
  const opening = /^\s*```\w*\s+/.exec(text)?.[0].length;
  if (opening === undefined) return { text, issues: [] };
  const trimmed = text.trimEnd();
  const closing = trimmed.endsWith(FENCE) && trimmed.length > opening ? trimmed.length - FENCE.length : text.length;
  const ranges = [
    { start: 0, end: opening },
    { start: closing, end: text.length },
  ].filter(({ start, end }) => start < end);
  return {
    text: (' '.repeat(opening) + text.slice(opening, closing)).padEnd(text.length),
    issues: ranges.map((range) => textIssue('error', message('text-code-fence', {}), range, '')),
  };
}
