import type { LineAndColumn } from '../../fhir/formats/lines.ts';
import { message, textIssue, type Issue, type Severity } from '../../fhir/issue.ts';
import { CORE_STRUCTURES } from '../../fhir/packages/canonical.ts';
import type { Language } from '../../messages/catalogue.ts';
import { validateMessages } from '../../messages/cli-validate.ts';
import { cliMessages } from '../../messages/cli.ts';
import { describeIssue } from '../../messages/issues/describe.ts';
import { outcomeExtensionUrl, outcomeIssue } from '../../messages/issues/outcome.ts';
import { inert } from '../output.ts';
import type { ValidateOptions } from '../validate.ts';
import { summaryOf, type Tally } from './tally.ts';

export interface ReportSettings extends Pick<ValidateOptions, 'format' | 'level'> {
  readonly language: Language;
  readonly hasColour: boolean;
  readonly isTerminal: boolean;
}

const COLOURS = {
  error: 31,
  warning: 33,
  unchecked: 35,
  'best-practice': 36,
  information: 36,
  fine: 32,
  bold: 1,
  faint: 2,
} as const;
const SHOWN: Readonly<Record<ReportSettings['level'], readonly Severity[] | undefined>> = {
  error: ['error'],
  warning: ['error', 'warning', 'unchecked'],
  information: undefined,
};
const JSON_SEPARATOR = ',\n';

export const isShown = ({ severity }: Issue, { level }: ReportSettings): boolean =>
  SHOWN[level]?.includes(severity) ?? true;

function painted(text: string, colour: keyof typeof COLOURS, { hasColour }: ReportSettings): string {
  return hasColour ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}

const oneLine = (text: string): string => inert(text).replace(/\n\s*/g, ' ');

function originOf({ source }: Issue, language: Language): string | undefined {
  const text = validateMessages[language];
  if (!source) return undefined;
  return source.url === CORE_STRUCTURES + source.name ? text.ruleOfFhir : text.ruleOf(source.name);
}

/** One line, for grep and editors. On a terminal, where it would wrap, the details get a line of their own. */
function textLine(file: string, issue: Issue, { line, column }: LineAndColumn, settings: ReportSettings): string {
  const { language, isTerminal } = settings;
  const label = validateMessages[language].severities[issue.severity];
  const words = oneLine(describeIssue(issue, language));
  // Many messages start with "Not checked:" themselves.
  const rest = words.replace(/^([^:]*?)\s?: /, (start, said: string) => (said.toLowerCase() === label ? '' : start));
  const said = cliMessages[language].about(painted(label, issue.severity, settings), rest);
  const where = oneLine([issue.location, originOf(issue, language)].filter(Boolean).join(', '));
  const details = painted(`${where && `(${where}) `}[${issue.code}]`, 'faint', settings);
  return `${painted(`${oneLine(file)}:${line}:${column}:`, 'bold', settings)} ${said}${isTerminal ? '\n    ' : ' '}${details}\n`;
}

/** One issue, in a form that can be put end to end with others. `isFatal`: the resource could not be validated. */
export function renderIssue(
  file: string,
  issue: Issue,
  at: LineAndColumn,
  settings: ReportSettings,
  isFatal = false,
): string {
  if (settings.format === 'text') return textLine(file, issue, at, settings);
  const written = outcomeIssue(issue, at, settings.language);
  return JSON_SEPARATOR + JSON.stringify(isFatal ? { ...written, severity: 'fatal' } : written);
}

/** What goes around the issues. It is written piece by piece, because the issues of an export may not fit in memory. */
export interface Frame {
  startFile(file: string): string;
  issues(rendered: string): string;
  end(tally: Tally): string;
}

function textFrame(settings: ReportSettings): Frame {
  const colourOf = ({ error, failed, unchecked }: Tally): keyof typeof COLOURS =>
    error + failed > 0 ? 'error' : unchecked > 0 ? 'unchecked' : 'fine';
  return {
    startFile: () => '',
    issues: (rendered) => rendered,
    end: (tally) => `${painted(summaryOf(tally, settings.language), colourOf(tally), settings)}\n`,
  };
}

function jsonFrame({ language }: ReportSettings, isSingle: boolean): Frame {
  const allClear = textIssue('information', message('nothing-to-report', {}), { start: 0, end: 0 });
  let hasFile = false;
  let hasIssue = false;
  // An OperationOutcome must have an issue.
  const endFile = (): string => `${hasIssue ? '' : JSON.stringify(outcomeIssue(allClear, undefined, language))}\n]}`;
  return {
    startFile(file) {
      const bundle = hasFile ? `${endFile()}},\n` : '{"resourceType":"Bundle","type":"collection","entry":[\n';
      const extension = JSON.stringify([{ url: outcomeExtensionUrl('file'), valueString: file }]);
      [hasFile, hasIssue] = [true, false];
      return `${isSingle ? '' : `${bundle}{"resource":`}{"resourceType":"OperationOutcome","extension":${extension},"issue":[\n`;
    },
    issues(rendered) {
      const text = hasIssue ? rendered : rendered.slice(JSON_SEPARATOR.length);
      hasIssue ||= rendered !== '';
      return text;
    },
    end: () => `${endFile()}${isSingle ? '' : '}\n]}'}\n`,
  };
}

export const frameOf = (settings: ReportSettings, isSingle: boolean): Frame =>
  settings.format === 'text' ? textFrame(settings) : jsonFrame(settings, isSingle);
