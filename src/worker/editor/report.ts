import type { Format } from '../../fhir/formats/decode.ts';
import type { Issue } from '../../fhir/issue.ts';
import type { Verdict } from '../../fhir/validation/verdict.ts';
import type { Analysis } from './analysis.ts';

export interface Report {
  readonly verdict: Verdict;
  readonly format: Format;
  /** In the order of the text. */
  readonly issues: readonly Issue[];
}

export function reportOf({ validation: { verdict, format, issues } }: Analysis): Report {
  return { verdict, format, issues };
}
