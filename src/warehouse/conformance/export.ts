import { cardinalityOf } from '../../fhir/elements/cardinality.ts';
import { writeCsv } from '../files/csv.ts';
import type { Sample } from './causes.ts';
import type { ConformanceReport } from './check.ts';

type Describe = (issue: Sample['issue']) => string;

/** The report without the resources themselves, and with its issues in words. */
export function causeRecords({ causes }: ConformanceReport, describe: Describe): CauseRecord[] {
  return causes.map(({ samples, source, ...cause }) => ({
    ...cause,
    profile: source?.url,
    element: source?.elementId,
    samples: samples.map(({ file, line, name, issue }) => ({ file, line, resource: name, message: describe(issue) })),
  }));
}

export interface CauseRecord {
  readonly severity: string;
  readonly code: string;
  readonly resourceType: string;
  readonly path: string;
  readonly resources: number;
  readonly issues: number;
  readonly profile?: string;
  readonly element?: string;
  readonly samples: readonly { file: string; line: number; resource: string; message: string }[];
}

export function causesCsv(report: ConformanceReport, describe: Describe): string {
  const rows = causeRecords(report, describe).map(
    ({ severity, code, path, resources, issues, profile = '', samples: [first] }) => [
      ...[severity, code, path, resources, issues, profile],
      ...(first ? [first.message, first.file, first.line] : []),
    ],
  );
  return writeCsv([['severity', 'code', 'path', 'resources', 'issues', 'profile', 'message', 'file', 'line'], ...rows]);
}

export function fillCsv({ profiles }: ConformanceReport): string {
  const rows = profiles.flatMap(({ profile, resources, elements }) =>
    elements.map((row) => [
      profile?.url ?? '',
      row.id,
      cardinalityOf(row),
      row.filled,
      resources,
      row.filled / resources,
    ]),
  );
  return writeCsv([['profile', 'element', 'cardinality', 'filled', 'resources', 'rate'], ...rows]);
}
