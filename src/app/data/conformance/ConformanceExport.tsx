import { FileSpreadsheet, FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { describePlace, describeProblem } from '../../../messages/data-problems.ts';
import { describeIssue } from '../../../messages/issues/describe.ts';
import type { ConformanceReport } from '../../../warehouse/conformance/check.ts';
import { cardinalityOf } from '../../../fhir/elements/cardinality.ts';
import { causesCsv, fillCsv } from '../../../warehouse/conformance/export.ts';
import { MenuItem, MenuSeparator } from '../../ui/Menu.tsx';
import { ExportButton, saveCsv, saveHtml } from '../ExportButton.tsx';
import { factsNode, node, reportPage, tableNode } from '../report-page.ts';
import { session } from '../session.ts';
import { useWords, type Words } from '../words.ts';

function reportHtml({ resources, verdicts, badLines, causes, profiles }: ConformanceReport, words: Words): string {
  const { files, isDemo } = session();
  const share = (count: number): string => `${words.number(count)} (${words.percent(count / (resources || 1))})`;
  const causeRows = causes.flatMap(({ severity, path, resources: count, samples: [first] }) =>
    first
      ? [
          [
            words.severityNames[severity],
            path,
            describeIssue(first.issue, words.language),
            words.number(count),
            describePlace(first, words.language),
          ],
        ]
      : [],
  );
  const content = [
    factsNode([
      [words.files, files.flatMap(({ name, content: { kind } }) => (kind === 'resources' ? name : [])).join(', ')],
      [words.resourcesColumn, words.number(resources)],
      [words.verdicts.valid, share(verdicts.valid)],
      [words.verdicts.incomplete, share(verdicts.incomplete)],
      [words.verdicts.invalid, share(verdicts.invalid)],
      [words.unreadLines, words.number(badLines.count)],
    ]),
    node(
      'ul',
      badLines.first.map((problem) => node('li', describeProblem(problem, words.language))),
    ),
    node('h2', words.causes),
    tableNode([words.severity, words.elementColumn, words.issue, words.resourcesColumn, words.example], causeRows),
    ...profiles.flatMap(({ profile, resourceType, resources: all, elements }) => [
      node('h2', `${words.fillRates} · ${profile?.name ?? resourceType}`),
      tableNode(
        [words.elementColumn, words.cardinality, words.filled, words.resourcesColumn],
        elements.map((row) => [row.id, cardinalityOf(row), words.percent(row.filled / all), words.number(row.filled)]),
      ),
    ]),
  ];
  return reportPage(words.conformanceReport, isDemo, content, words);
}

export function ConformanceExport({ report }: { readonly report: ConformanceReport }): ReactNode {
  const words = useWords();
  return (
    <ExportButton>
      <MenuItem
        icon={FileSpreadsheet}
        description={words.quotesValues}
        onAction={() =>
          saveCsv(
            'conformance-issues',
            causesCsv(report, (issue) => describeIssue(issue, words.language)),
          )
        }
      >
        {words.exportCauses}
      </MenuItem>
      <MenuItem icon={FileSpreadsheet} onAction={() => saveCsv('conformance-fill-rates', fillCsv(report))}>
        {words.exportFill}
      </MenuItem>
      <MenuSeparator />
      <MenuItem
        icon={FileText}
        description={words.quotesValues}
        onAction={() => saveHtml('conformance-report', reportHtml(report, words))}
      >
        {words.exportReport}
      </MenuItem>
    </ExportButton>
  );
}
