import type { OperationOutcome } from 'fhir/r4';
import { formatJson } from '../../fhir/authoring/edits/layout.ts';
import { toFsh } from '../../fhir/authoring/export/fsh.ts';
import { convert } from '../../fhir/elements/convert.ts';
import type { Format } from '../../fhir/formats/decode.ts';
import { parseJson } from '../../fhir/formats/json-parser.ts';
import { lineLocator } from '../../fhir/formats/lines.ts';
import type { InstanceNode } from '../../fhir/formats/node.ts';
import type { JsonPointer } from '../../fhir/json.ts';
import { outcomeIssue } from '../../messages/issues/outcome.ts';
import { exportMessages } from '../../messages/editor-export.ts';
import type { Analysis } from './analysis.ts';
import { formatXml } from './format-xml.ts';
import { issuesOf, type CheckOptions } from './report.ts';

export { toTransaction as transactionOf } from '../../fhir/authoring/export/transaction.ts';

export type ExportKind = Format | 'fsh' | 'outcome';

function outcomeOf(analysis: Analysis, options: CheckOptions): OperationOutcome {
  const { text, language } = analysis;
  const locate = lineLocator(text);
  const issue = issuesOf(analysis, options).map((found) => outcomeIssue(found, locate(found.range.start), language));
  // FHIR wants at least one.
  if (issue.length === 0)
    issue.push({ severity: 'information', code: 'informational', details: { text: exportMessages[language].noIssue } });
  return { resourceType: 'OperationOutcome', issue };
}

/** Throws an `EngineError` rather than lose content. May throw `Pending`. */
export function exportAs(analysis: Analysis, kind: ExportKind, options: CheckOptions): string {
  const { text, library, profiles } = analysis;
  if (kind === 'outcome') return `${JSON.stringify(outcomeOf(analysis, options), null, 2)}\n`;
  return kind === 'fsh' ? toFsh(text, analysis) : convert(text, kind, library, profiles[0]);
}

/** The text with only its blanks changed; undefined while it has a syntax error. */
export function formatted({ text, validation }: Analysis): string | undefined {
  if (validation.format === 'xml') return formatXml(text);
  return parseJson(text).issues.length > 0 ? undefined : formatJson(text);
}

/** The innermost element around an offset. */
export function pointerAt({ validation: { root } }: Analysis, offset: number): JsonPointer | undefined {
  const around = (node: InstanceNode): InstanceNode => {
    const child = node.children.find(
      ({ start, labelStart, end }) => Math.min(start, labelStart) <= offset && offset <= end,
    );
    return child ? around(child) : node;
  };
  return root && around(root).pointer;
}
