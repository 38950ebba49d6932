import { fixesFor } from '../../fhir/authoring/fixes/remedies.ts';
import type { Analysis } from './analysis.ts';
import { mayHaveFix } from './fixable.ts';

/** Looking further would hold up the next check. */
const MAX_TRIED = 30;

/** Whether "fix all" is worth offering: false only if it is known to have nothing to do. May throw `Pending`. */
export function offersFixAll(analysis: Analysis): boolean {
  const { text, validation } = analysis;
  return validation.issues
    .filter((issue) => ['error', 'warning'].includes(issue.severity) && issue.remedy?.kind !== 'choose-code')
    .filter(mayHaveFix)
    .some(
      (issue, position) =>
        position >= MAX_TRIED || fixesFor(text, issue, validation, analysis).some(({ isCertain }) => isCertain),
    );
}
