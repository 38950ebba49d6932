import type { Issue } from '../issue.ts';

/** `incomplete`: no error was found, but something could not be checked. */
export type Verdict = 'valid' | 'incomplete' | 'invalid';

export function verdictOf(issues: readonly Pick<Issue, 'severity'>[]): Verdict {
  if (issues.some(({ severity }) => severity === 'error')) return 'invalid';
  return issues.some(({ severity }) => severity === 'unchecked') ? 'incomplete' : 'valid';
}
