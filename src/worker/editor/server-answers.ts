import type { Issue } from '../../fhir/issue.ts';
import { memoised } from '../../fhir/memo.ts';
import type { Library } from '../../fhir/packages/library.ts';
import type { Analysis } from './analysis.ts';

/** What each question's issue became. Checks read it without waiting, so a settled code does not flicker back. */
const answersOf = memoised<Library, Map<string, readonly Issue[]>>(() => new Map());

const keyOf = (server: string, { code, params, question }: Issue): string =>
  JSON.stringify([server, code, params, question]);

/** The local issues, with what the server has already said. It never asks. */
export function withServerAnswers({ validation, library }: Analysis, server: string | undefined): readonly Issue[] {
  if (!server) return validation.issues;
  return validation.issues.flatMap((issue) => {
    const { location, pointer, range, source, question } = issue;
    const answer = question && answersOf(library).get(keyOf(server, issue));
    return answer?.map((settled) => ({ ...settled, location, pointer, range, source })) ?? issue;
  });
}

/** Asks about the codes that are still open, those that failed before included. Resolves to whether any changed. */
export async function askServer({ validation, library }: Analysis, address: string): Promise<boolean> {
  const [{ settleCodes }, { serverAt }] = await Promise.all([
    import('../../fhir/validation/terminology/settle-codes.ts'),
    import('./terminology-server.ts'),
  ]);
  const answers = answersOf(library);
  const open = new Map(validation.issues.flatMap((issue) => (issue.question ? [[keyOf(address, issue), issue]] : [])));
  const changes = await Promise.all(
    Array.from(open, async ([key, issue]) => {
      const known = answers.get(key);
      if (known && !known.some(({ question }) => question)) return false;
      const { issues } = await settleCodes({ issues: [issue], verdict: 'incomplete' }, library, serverAt(address));
      answers.set(key, issues);
      return JSON.stringify(issues) !== JSON.stringify(known);
    }),
  );
  return changes.includes(true);
}
