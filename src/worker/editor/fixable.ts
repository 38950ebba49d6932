import type { Issue } from '../../fhir/issue.ts';

/** Told from the issue alone: working its fixes out waits until the user asks. */
export const mayHaveFix = ({ remedy, code, severity }: Issue): boolean =>
  remedy !== undefined || code === 'xml-order' || (code === 'invariant' && severity !== 'best-practice');
