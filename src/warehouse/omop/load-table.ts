import type { DuckDb } from '../duckdb.ts';
import { columnIndex, type CsvLayout, csvRows } from '../files/csv.ts';
import type { DataFile } from '../files/data-file.ts';
import { type DateOrder, leadingNumbers, provenOrder, readTimestamp } from '../files/dates.ts';
import type { TextOptions } from '../files/text.ts';
import { type BadLines, fail, type ProblemCode } from '../problem.ts';
import { cell, TableWriter } from '../table-writer.ts';
import { columnAmong, columnTypes, LEVEL_NAMES, levelNamed, omopTable, STATUS, TABLE_NAMES } from './tables.ts';
import type { ColumnKind, TableName } from './tables.ts';

export interface ReadOptions extends TextOptions {
  /** How to read `01/02/2024` when no date in the file settles it. */
  readonly dateOrder?: DateOrder;
}

export interface TableFile {
  readonly file: DataFile;
  readonly layout: CsvLayout;
  readonly table: TableName;
}

/** The table that a header belongs to. A file named after a table must be that table. */
export function tableOf(file: DataFile, layout: CsvLayout): TableName | undefined {
  const lacking = (table: TableName): string | undefined =>
    omopTable(table).signature.find((column) => !columnAmong(layout.columns, column));
  const stem = /([^/\\.]*)[^/\\]*$/.exec(file.name)?.[1]?.toLowerCase();
  const named = TABLE_NAMES.find((table) => table === stem);
  if (named && lacking(named)) fail('column-missing', { file: file.name, subject: lacking(named) });
  return named ?? TABLE_NAMES.find((table) => !lacking(table));
}

const NULL_TEXT = /^(?:null|\\N)$/i;
const NULL_VALUE = /^(?:null|\\N|n\/?a|na[nt]|none|#N\/A|<NA>|-)?$/i;
const DIGITS = /^\d+$/;
const REMEMBERED_TEXTS = 50_000;

/** Turns a cell into its stored form, or says why it cannot. */
type CellReader = (text: string) => string | { readonly bad: ProblemCode };

const readId: CellReader = (text) => {
  if (DIGITS.test(text)) return text;
  const id = text.trim();
  if (NULL_VALUE.test(id)) return '';
  if (/^\d(?:[.,]\d+)?E\+\d+$/i.test(id)) return { bad: 'id-rounded' };
  // Spreadsheets group digits, and pandas writes 12.0 in a column that has gaps.
  if (/^-?[1-9]\d{0,2}(?:[\s,.']\d{3})+$/.test(id)) return id.replace(/[\s,.']/g, '');
  return cell(id.replace(/^(-?\d+)[.,]0+$/, '$1'));
};

function textReader(column: string): CellReader {
  const known = new Map<string, string>();
  return (text) => {
    let stored = known.get(text);
    if (stored === undefined) {
      const value = text.trim().normalize('NFC');
      const level = column === 'care_site_type_source_value' ? levelNamed(value) : undefined;
      stored = NULL_TEXT.test(value) ? '' : cell(level ? LEVEL_NAMES[level] : value);
      if (known.size < REMEMBERED_TEXTS) known.set(text, stored);
    }
    return stored;
  };
}

function cellReader(column: string, kind: ColumnKind, order: DateOrder | undefined): CellReader {
  if (kind === 'id') return readId;
  if (kind === 'text') return textReader(column);
  if (kind === 'presence') return (text) => (text === '' || NULL_TEXT.test(text) ? '' : 'x');
  return (text) =>
    readTimestamp(text.trim(), order) ??
    (NULL_VALUE.test(text.trim())
      ? ''
      : { bad: !order && leadingNumbers(text.trim()) ? 'date-ambiguous' : 'date-invalid' });
}

/** Reads ahead until a date such as `25/01/2024` shows which of day and month comes first. */
async function orderShown(
  { file, layout }: TableFile,
  indexes: number[],
  options: ReadOptions,
): Promise<DateOrder | undefined> {
  const { encoding, signal } = options;
  for await (const rows of csvRows(file, layout, () => undefined, { encoding, signal })) {
    for (const { cells } of rows) {
      const [order] = indexes.flatMap((index) => provenOrder(cells[index]?.trim() ?? '') ?? []);
      if (order) return order;
    }
  }
  return undefined;
}

/** Stores the columns that the probes read. A row with an unreadable value is left out and reported. */
export async function loadTable(
  database: Promise<DuckDb>,
  source: TableFile,
  fileNumber: number,
  badLines: BadLines,
  options: ReadOptions,
): Promise<{ rows: number; columns: string[] }> {
  const { file, layout, table } = source;
  const { columns: kinds, validStatus, signature } = omopTable(table);
  const fields = Object.entries(kinds).flatMap(([column, kind]) => {
    const written = columnAmong(layout.columns, column);
    const index = written ? columnIndex(file, layout, written) : -1;
    return written ? [{ column, kind, index, read: cellReader(column, kind, undefined) }] : [];
  });
  const columns = fields.map(({ column }) => column);
  let suffix = '';
  if (validStatus && !columns.includes(STATUS)) {
    options.onNotice?.({ code: 'status-missing', file: file.name, subject: STATUS });
    columns.push(STATUS);
    suffix = `,${validStatus}`;
  }

  const dates = fields.filter(({ kind }) => kind === 'date');
  const settleOrder = async (line: number, value: string): Promise<void> => {
    const indexes = dates.map(({ index }) => index);
    const order = (await orderShown(source, indexes, options)) ?? options.dateOrder;
    if (!order) fail('date-ambiguous', { file: file.name, line, value });
    for (const field of dates) field.read = cellReader(field.column, 'date', order);
  };

  const writer = new TableWriter(database, `omop.${table}`, columnTypes(table, columns), fileNumber);
  let count = 0;
  for await (const rows of csvRows(file, layout, (problem) => badLines.add(problem), options)) {
    nextRow: for (const { line, cells } of rows) {
      let stored = '';
      for (const field of fields) {
        const value = cells[field.index] ?? '';
        let read = field.read(value);
        if (typeof read !== 'string' && read.bad === 'date-ambiguous') {
          await settleOrder(line, value);
          read = field.read(value);
        }
        if (read === '' && field.column === signature[0]) read = { bad: 'id-missing' };
        if (typeof read !== 'string') {
          badLines.add({ code: read.bad, file: file.name, line, subject: field.column, value });
          continue nextRow;
        }
        stored = field === fields[0] ? read : `${stored},${read}`;
      }
      writer.addLine(stored + suffix);
      count++;
    }
    await writer.flushIfFull();
  }
  await writer.close();
  badLines.first.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return { rows: count, columns };
}
