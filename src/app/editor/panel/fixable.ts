import type { Issue } from '../../../fhir/issue.ts';

export const mayHaveFix = ({ remedy, code, severity }: Issue): boolean =>
  remedy !== undefined || (code === 'invariant' && severity !== 'best-practice');

/** Whether "fix all" may find something to do. Only trying tells for sure, and that takes several validations. */
export const canFixAll = (issues: readonly Issue[]): boolean =>
  issues.some(
    ({ remedy, severity }) =>
      remedy && remedy.kind !== 'choose-code' && (severity === 'error' || severity === 'warning'),
  );
