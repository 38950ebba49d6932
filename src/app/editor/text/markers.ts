import type { Severity, TextRange } from '../../../fhir/issue.ts';
import { describeIssue } from '../../../messages/issues/describe.ts';
import type { CheckResult } from '../document/editor-document.ts';
import { editor, MarkerSeverity, rangeIn, type IRange } from './monaco.ts';

const SEVERITIES: Readonly<Record<Severity, MarkerSeverity>> = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  unchecked: MarkerSeverity.Info,
  'best-practice': MarkerSeverity.Hint,
  information: MarkerSeverity.Hint,
};

/** Monaco draws no more than this, so the gravest go first. */
const MAX_MARKERS = 500;

/** A range of several lines is underlined on its first, rather than across the indentation of the next. */
function underlined(model: editor.ITextModel, range: TextRange): IRange {
  const whole = rangeIn(model, range);
  const line = whole.startLineNumber;
  return line === whole.endLineNumber ? whole : whole.setEndPosition(line, model.getLineMaxColumn(line));
}

export function showMarkers(model: editor.ITextModel, result: CheckResult | undefined): void {
  const markers = result?.issues
    .toSorted((left, right) => SEVERITIES[right.severity] - SEVERITIES[left.severity])
    .slice(0, MAX_MARKERS)
    .map((issue) => ({
      ...underlined(model, issue.range),
      severity: SEVERITIES[issue.severity],
      message: describeIssue(issue, result.state.language),
      source: issue.source?.name,
    }));
  editor.setModelMarkers(model, 'calque', markers ?? []);
}
