import { columnIndex, type CsvLayout, type CsvRow, csvRows, unguarded } from '../files/csv.ts';
import type { DataFile } from '../files/data-file.ts';
import { type DateOrder, leadingNumbers, provenOrder, readTimestamp } from '../files/dates.ts';
import { type Estimate, ESTIMATE_COLUMNS, type Estimates } from '../models/estimates.ts';
import type { ReadOptions } from '../omop/load-table.ts';
import { fail, WarehouseError } from '../problem.ts';
import {
  isCountColumn,
  isKeyColumn,
  type Predictor,
  predictorFromRows,
  seriesId,
  SITE_ID,
  SITE_LEVEL,
  SITE_NAME,
} from './predictor.ts';

/** `counts` is the result of a probe's query, run elsewhere: a predictor without c and without its empty months. */
export type SavedResult =
  | { readonly kind: 'predictor' | 'counts'; readonly predictor: Predictor }
  | { readonly kind: 'estimates'; readonly estimates: Estimates };

export const RESULT_COLUMNS = ['date', 'c', ...ESTIMATE_COLUMNS];
const MONTH_COLUMNS = ['date', 't_0', 't_1'];
const NUMBER = /^[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?$/i;

export function resultKind(columns: readonly string[]): SavedResult['kind'] | undefined {
  if (columns.includes('date') && columns.includes('c')) return 'predictor';
  if (columns.includes('t_0') && columns.includes('c_0')) return 'estimates';
  return columns.includes('date') && columns.some(isCountColumn) ? 'counts' : undefined;
}

/** A spreadsheet turns 2019-03 into the first of the month, which shows the order even when no day exceeds 12. */
function orderOf(dates: readonly string[]): DateOrder | undefined {
  const pairs = dates.flatMap((date) => (leadingNumbers(date) ? [date] : []));
  const proven = pairs.map(provenOrder).find(Boolean);
  const [dayFirst, daySecond] = [0, 1].map((place) => pairs.every((date) => leadingNumbers(date)?.[place] === 1));
  return proven ?? (dayFirst ? 'dmy' : daySecond ? 'mdy' : undefined);
}

function readNumber(text: string, isCount: boolean): number | undefined {
  const compact = (isCount ? text.replace(/[,.'](?=\d{3}(?!\d))/g, '') : text).replace(/\s/g, '');
  const digits = compact.replace(/%$/, '');
  const value = NUMBER.test(digits) ? Number(digits.replace(',', '.')) / (digits === compact ? 1 : 100) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** Rewrites months as `YYYY-MM` and numbers with a decimal point. One bad cell would bend a fit, so it stops the read. */
function plainRows(file: string, columns: readonly string[], rows: readonly CsvRow[], given?: DateOrder): string[][] {
  const isNumber = (column: string): boolean => isCountColumn(column) || ['c', 'c_0', 'error'].includes(column);
  const dates = new Set<string>();
  for (const [index, column] of columns.entries()) {
    if (MONTH_COLUMNS.includes(column)) for (const { cells } of rows) dates.add(cells[index]?.trim() ?? '');
  }
  const order = orderOf([...dates]) ?? given;
  const months = new Map(
    [...dates].map((date) => [
      date,
      readTimestamp(date.replace(/^\d\d?\/\d{4}$/, '1/$&'), date.length < 8 ? 'dmy' : order),
    ]),
  );
  return rows.map(({ line, cells }) =>
    columns.map((subject, index) => {
      const value = cells[index]?.trim() ?? '';
      if (MONTH_COLUMNS.includes(subject)) {
        const code = !order && leadingNumbers(value) ? 'date-ambiguous' : 'date-invalid';
        return months.get(value)?.slice(0, 7) ?? fail(code, { file, line, subject, value });
      }
      if (!isNumber(subject)) return unguarded(value).normalize('NFC');
      if (value === '' && isCountColumn(subject)) return '0';
      return `${readNumber(value, isCountColumn(subject)) ?? fail('number-invalid', { file, line, subject, value })}`;
    }),
  );
}

function estimatesFrom(file: string, columns: readonly string[], rows: readonly (readonly string[])[]): Estimates {
  if (!columns.includes('error')) fail('column-missing', { file, subject: 'error' });
  const keys = columns.filter((column) => !RESULT_COLUMNS.includes(column));
  const model = columns.includes('t_1') ? 'rectangle' : 'step';
  const estimates = rows.map((row): Estimate => {
    const value = (column: string): string => row[columns.indexOf(column)] ?? '';
    const end = model === 'rectangle' && { t_1: value('t_1') };
    return {
      key: keys.map(value),
      t_0: value('t_0'),
      c_0: Number(value('c_0')),
      ...end,
      error: Number(value('error')),
    };
  });
  return { model, keys, rows: estimates };
}

function resultFrom(file: string, columns: readonly string[], rows: readonly CsvRow[], order?: DateOrder): SavedResult {
  const kind = resultKind(columns) ?? fail('file-unknown', { file });
  const plain = plainRows(file, columns, rows, order);
  if (kind === 'estimates') return { kind, estimates: estimatesFrom(file, columns, plain) };
  const identifying = columns.map((column) => column === 'date' || isKeyColumn(column));
  const seen = new Set<string>();
  for (const [index, row] of plain.entries()) {
    const id = seriesId(row.filter((_, position) => identifying[position]));
    if (seen.has(id)) fail('month-repeated', { file, line: rows[index]?.line, value: row[columns.indexOf('date')] });
    seen.add(id);
  }
  return { kind, predictor: predictorFromRows(columns, plain) };
}

/** Reads a predictor, monthly counts or estimates. Key columns other than the site's keep their names as written. */
export async function readResultCsv(file: DataFile, layout: CsvLayout, options: ReadOptions): Promise<SavedResult> {
  const names = layout.columns.map((column, index) =>
    [...RESULT_COLUMNS, SITE_ID, SITE_LEVEL, SITE_NAME].includes(column) || isCountColumn(column)
      ? column
      : unguarded(layout.titles[index] ?? ''),
  );
  // A column without a name is the row number that pandas and R write.
  const named = <Value>(values: readonly Value[]): Value[] =>
    names.flatMap((name, index) => (name ? values.slice(index, index + 1) : []));
  for (const column of named(layout.columns)) columnIndex(file, layout, column);
  const rows: CsvRow[] = [];
  const refuse = (problem: WarehouseError['problem']): never => {
    throw new WarehouseError(problem);
  };
  for await (const batch of csvRows(file, layout, refuse, options)) {
    for (const row of batch) rows.push(names.includes('') ? { line: row.line, cells: named(row.cells) } : row);
  }
  if (rows.length === 0) fail('file-empty', { file: file.name });
  return resultFrom(file.name, named(names), rows, options.dateOrder);
}

/** Reads the array that `calque completeness fit --format json` prints. */
export function readResultJson(file: string, text: string): SavedResult {
  let records: unknown;
  try {
    records = JSON.parse(text);
  } catch {
    fail('json-invalid', { file });
  }
  const objects = [records].flat().map((record): Record<string, unknown> => Object(record));
  const columns = Object.keys(objects[0] ?? {});
  const rows = objects.map((record, index) => ({
    line: index + 1,
    cells: columns.map((name) => `${record[name] ?? ''}`),
  }));
  return resultFrom(file, columns, rows);
}
