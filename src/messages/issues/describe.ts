import type { Issue, Message, MessageParam } from '../../fhir/issue.ts';
import { formatNumber, type Language } from '../catalogue.ts';
import { withFrenchRule } from '../core-invariants.ts';
import type { IssueEntry } from './entry.ts';
import { ISSUE_FAMILIES } from './index.ts';

const ENTRIES = new Map<string, IssueEntry>(Object.values(ISSUE_FAMILIES).flatMap((family) => Object.entries(family)));

export const issueTypeOf = ({ code }: Message): IssueEntry['type'] => ENTRIES.get(code)?.type ?? 'processing';

function describeParam(param: MessageParam | undefined, language: Language): string {
  if (typeof param === 'number') return formatNumber(param, language);
  if (typeof param !== 'object') return param ?? '';
  return 'code' in param ? describeMessage(param, language) : (withFrenchRule(param)[language] ?? param.en);
}

export function describeMessage({ code, params }: Message, language: Language): string {
  const template = ENTRIES.get(code)?.[language] ?? code;
  return template.replace(/\{(\w+)\}/g, (_, name: string) => describeParam(params[name], language));
}

/** What was found and what was expected, then the hint if there is one. */
export function describeIssue(issue: Pick<Issue, 'code' | 'params' | 'hint'>, language: Language): string {
  const text = describeMessage(issue, language);
  return issue.hint ? `${text} ${describeMessage(issue.hint, language)}` : text;
}
