import type { CodeQuestion, Issue } from '../../issue.ts';
import type { Library } from '../../packages/library.ts';
import { settle } from '../../pending.ts';
import type { ServerAnswer, TerminologyServer } from '../../terminology/server/client.ts';
import { referenceTo } from '../../terminology/server/expand.ts';
import { verdictOf, type Verdict } from '../verdict.ts';
import { unknownCode } from './codings.ts';

async function settleIssue(
  issue: Issue,
  question: CodeQuestion,
  library: Library,
  server: TerminologyServer,
): Promise<Issue[]> {
  const { codes, valueSet, otherwise } = question;
  const from = library.package(issue.source?.packageId);
  const reference = valueSet === undefined ? undefined : await settle(() => referenceTo(valueSet, library, from));
  const answers = await Promise.all(codes.map((code) => server.validateCode(code, reference)));
  const has = (outcome: ServerAnswer['outcome']): boolean => answers.some((answer) => answer.outcome === outcome);
  if (has('unknown') && !has('in')) return [{ ...issue, hint: answers.find(({ reason }) => reason)?.reason }];
  const settled: Issue = { ...issue, ...otherwise, question: undefined };
  if (!has('in') && (!reference || otherwise.severity === 'error')) return [settled];
  // The value set may do without these codes, but they must still exist.
  const others = codes.filter((_, position) => reference && answers[position]?.outcome !== 'in');
  const faults = await Promise.all(
    others.map(async ({ system, code, version }): Promise<Issue[]> => {
      const isUnknown =
        system !== undefined && (await server.validateCode({ system, code, version })).outcome === 'out';
      return isUnknown ? [{ ...settled, ...unknownCode(system, code), severity: 'error' }] : [];
    }),
  );
  return has('in') || faults.flat().length > 0 ? faults.flat() : [settled];
}

/** Whether a terminology server could tell more than these issues do. */
export const hasCodeQuestions = (issues: readonly Issue[]): boolean => issues.some(({ question }) => question);

/**
 * Asks a terminology server about the codes that a validation left unchecked. Each such issue goes, becomes what it
 * would have been locally, or stays with the server's failure as its hint. Only codes and value sets are sent.
 */
export async function settleCodes<Result extends { readonly issues: readonly Issue[]; readonly verdict: Verdict }>(
  result: Result,
  library: Library,
  server: TerminologyServer,
): Promise<Result> {
  const settled = await Promise.all(
    result.issues.map(async (issue) =>
      issue.question ? settleIssue(issue, issue.question, library, server) : [issue],
    ),
  );
  const issues = settled.flat();
  return { ...result, issues, verdict: verdictOf(issues) };
}
