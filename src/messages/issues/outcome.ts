import type { Extension, OperationOutcomeIssue } from 'fhir/r4';
import type { LineAndColumn } from '../../fhir/formats/lines.ts';
import type { Issue, Severity } from '../../fhir/issue.ts';
import { CORE_STRUCTURES, versioned } from '../../fhir/packages/canonical.ts';
import type { Language } from '../catalogue.ts';
import { describeIssue, issueTypeOf } from './describe.ts';

const OUTCOME_SEVERITIES: Readonly<Record<Severity, OperationOutcomeIssue['severity']>> = {
  error: 'error',
  warning: 'warning',
  unchecked: 'warning',
  'best-practice': 'information',
  information: 'information',
};

export const outcomeExtensionUrl = (name: string): string => `${CORE_STRUCTURES}operationoutcome-${name}`;

/** An issue as FHIR writes it. FHIR has fewer severities, so Calque's own is also given, as a coding. */
export function outcomeIssue(issue: Issue, at: LineAndColumn | undefined, language: Language): OperationOutcomeIssue {
  const { code, severity, source, location } = issue;
  const extension: Extension[] = [];
  if (at) {
    extension.push({ url: outcomeExtensionUrl('issue-line'), valueInteger: at.line });
    // HL7 defines the line as an integer, but the column as a string.
    extension.push({ url: outcomeExtensionUrl('issue-col'), valueString: String(at.column) });
  }
  if (source)
    extension.push({
      url: outcomeExtensionUrl('issue-source'),
      valueString: `${versioned(source)}#${source.elementId}`,
    });
  const coding = [
    { system: 'urn:calque:issue', code },
    { system: 'urn:calque:severity', code: severity },
  ];
  return {
    ...(extension.length > 0 && { extension }),
    severity: OUTCOME_SEVERITIES[severity],
    code: issueTypeOf(issue),
    details: { coding, text: describeIssue(issue, language) },
    ...(location !== '' && { expression: [location] }),
  };
}
