import Papa from 'papaparse';
import { fail, type Problem } from '../problem.ts';
import type { DataFile } from './data-file.ts';
import { countLineBreaks, textOf, type TextOptions } from './text.ts';

export interface CsvLayout {
  readonly delimiter: string;
  readonly headerLine: number;
  /** The header as written. */
  readonly titles: readonly string[];
  /** The header in lower case, with underscores for spaces and without a `table.` prefix. */
  readonly columns: readonly string[];
}

export interface CsvRow {
  readonly line: number;
  readonly cells: readonly string[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const LINES_ABOVE_HEADER = 30;
const LONGEST_ROW = 20_000_000;

const columnName = (title: string): string =>
  title
    .toLowerCase()
    .replace(/^\w+\./, '')
    .replace(/[\s-]+/g, '_');

/** Finds the header, maybe under a title, as the first line that names two known columns. */
export function findLayout(head: string, known: ReadonlySet<string>): CsvLayout | undefined {
  for (const [index, line] of head.split('\n', LINES_ABOVE_HEADER).entries()) {
    for (const delimiter of DELIMITERS) {
      const cells = Papa.parse<string[]>(line, { delimiter }).data[0] ?? [];
      const trimmed = cells.map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
      const titles = trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1);
      const columns = titles.map(columnName);
      if (columns.filter((column) => known.has(column)).length >= 2) {
        return { delimiter, headerLine: index + 1, titles, columns };
      }
    }
  }
  return undefined;
}

export function columnIndex(file: DataFile, layout: CsvLayout, column: string): number {
  const index = layout.columns.indexOf(column);
  if (index !== layout.columns.lastIndexOf(column)) fail('column-repeated', { file: file.name, subject: column });
  return index;
}

async function* below(lines: number, texts: AsyncIterable<string>): AsyncGenerator<string> {
  let left = lines;
  for await (let text of texts) {
    for (; left > 0 && text.includes('\n'); left--) text = text.slice(text.indexOf('\n') + 1);
    if (left === 0) yield text;
  }
}

const isBlank = (cell: string): boolean => cell.trim() === '';

/** The rows under the header, in batches. Blank rows and repeated headers are not data. */
export async function* csvRows(
  file: DataFile,
  layout: CsvLayout,
  onBadRow: (problem: Problem) => void,
  options: TextOptions = {},
): AsyncGenerator<CsvRow[]> {
  const width = layout.titles.length;
  let line = layout.headerLine + 1;
  let pending = '';

  const parse = (more: boolean): CsvRow[] => {
    const parser = new Papa.Parser({ delimiter: layout.delimiter, newline: '\n' });
    const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(pending, 0, more);
    const quoted = pending.includes('"');
    const rows: CsvRow[] = [];
    let index = 0;
    for (const cells of data) {
      // A stray quote swallows the lines after it, so nothing from there on can be trusted.
      if (errors[0]?.row === index++) fail('quote-unbalanced', { file: file.name, line });
      const isHeader = cells[0] === layout.titles[0] && cells[1] === layout.titles[1];
      if (!isHeader && !cells.every(isBlank)) {
        const fits = cells.length === width || (cells.length > width && cells.slice(width).every(isBlank));
        if (fits) rows.push({ line, cells });
        else onBadRow({ code: 'row-width', file: file.name, line, subject: `${width}`, value: `${cells.length}` });
      }
      line += quoted ? cells.reduce((sum, cell) => sum + countLineBreaks(cell), 1) : 1;
    }
    pending = pending.slice(meta.cursor);
    if (more && pending.length > LONGEST_ROW) fail('quote-unbalanced', { file: file.name, line });
    return rows;
  };

  for await (const text of below(layout.headerLine, textOf(file, options))) {
    pending += text;
    yield parse(true);
  }
  // DOS programs end a file with a control-Z.
  if (pending !== '\x1a') yield parse(false);
}

/** What a spreadsheet would run as a formula, after any apostrophes that already guard it. */
const FORMULA = /^'*(?!-?\d+(\.\d+)?(e-?\d+)?$)[=+\-@\t\r]/;

export function writeCsv(rows: readonly (readonly (string | number)[])[]): string {
  const guarded = rows.map((row) => row.map((cell) => (FORMULA.test(`${cell}`) ? `'${cell}` : cell)));
  return `${Papa.unparse(guarded, { newline: '\n' })}\n`;
}

/** Undoes the guard that `writeCsv` puts before a formula. */
export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}
