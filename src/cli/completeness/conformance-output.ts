import type { Language } from '../../messages/catalogue.ts';
import { conformanceMessages } from '../../messages/data-conformance.ts';
import { describePlace, describeProblem } from '../../messages/data-problems.ts';
import { describeIssue } from '../../messages/issues/describe.ts';
import type { ConformanceReport } from '../../warehouse/conformance/check.ts';
import { causeRecords } from '../../warehouse/conformance/export.ts';

const COUNT_WIDTH = 9;

export function conformanceJson(report: ConformanceReport, language: Language): string {
  const { resources, verdicts, badLines, profiles } = report;
  const result = {
    version: 1,
    resources,
    verdicts,
    badLines: {
      count: badLines.count,
      first: badLines.first.map(({ file, line, ...problem }) => ({
        file,
        line,
        code: problem.code,
        message: describeProblem(problem, language),
      })),
    },
    causes: causeRecords(report, (issue) => describeIssue(issue, language)),
    profiles: profiles.map(({ profile, elements, ...counts }) => ({
      profile: profile?.url,
      ...counts,
      filled: Object.fromEntries(elements.map(({ id, filled }) => [id, filled])),
    })),
  };
  return `${JSON.stringify(result, null, 2)}\n`;
}

export function conformanceText(report: ConformanceReport, withFillRates: boolean, language: Language): string {
  const text = conformanceMessages[language];
  const counted = (count: number, what: string): string =>
    `${count.toLocaleString(language).padStart(COUNT_WIDTH)}  ${what}`;
  const under = (what: string): string => `${' '.repeat(COUNT_WIDTH)}  ${what}`;
  const percent = new Intl.NumberFormat(language, { style: 'percent', minimumFractionDigits: 1 });
  const { verdicts, badLines } = report;
  const causes = report.causes.flatMap(({ severity, path, source, resources, samples }) => [
    counted(resources, [text.severityNames[severity], path, source?.name].filter(Boolean).join(' · ')),
    ...samples
      .slice(0, 1)
      .flatMap((sample) => [
        under(describeIssue(sample.issue, language)),
        under(`${describePlace(sample, language)} (${sample.name})`),
      ]),
  ]);
  const fillRates = report.profiles.map(({ profile, resourceType, resources, elements }) => [
    `${text.fillRates} · ${profile?.name ?? resourceType}`,
    ...elements.map(({ id, filled }) => counted(filled, `${percent.format(filled / resources).padStart(7)}  ${id}`)),
  ]);
  const summary = [
    text.checked(report.resources),
    counted(verdicts.valid, text.verdicts.valid),
    counted(verdicts.incomplete, text.verdicts.incomplete),
    counted(verdicts.invalid, text.verdicts.invalid),
    counted(badLines.count, text.unreadLines),
  ];
  const sections = [
    causes.length > 0 ? [text.causes, ...causes] : [],
    badLines.count > 0
      ? [text.unreadLines, ...badLines.first.map((problem) => under(describeProblem(problem, language)))]
      : [],
    ...(withFillRates ? fillRates : []),
    summary,
  ];
  return `${sections.flatMap((lines) => lines.join('\n') || []).join('\n\n')}\n`;
}
