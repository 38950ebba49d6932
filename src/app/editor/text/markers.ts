import type { Severity } from '../../../fhir/issue.ts';
import { describeIssue } from '../../../messages/issues/describe.ts';
import type { CheckResult } from '../document/editor-document.ts';
import { editor, MarkerSeverity, rangeIn } from './monaco.ts';

const SEVERITIES: Readonly<Record<Severity, MarkerSeverity>> = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  unchecked: MarkerSeverity.Info,
  'best-practice': MarkerSeverity.Hint,
  information: MarkerSeverity.Hint,
};

/** Monaco draws no more than this, so the gravest go first. */
const MAX_MARKERS = 500;

export function showMarkers(model: editor.ITextModel, result: CheckResult | undefined): void {
  const markers = result?.issues
    .toSorted((left, right) => SEVERITIES[right.severity] - SEVERITIES[left.severity])
    .slice(0, MAX_MARKERS)
    .map((issue) => ({
      ...rangeIn(model, issue.range),
      severity: SEVERITIES[issue.severity],
      message: describeIssue(issue, result.state.language),
      source: issue.source?.name,
    }));
  editor.setModelMarkers(model, 'calque', markers ?? []);
}
