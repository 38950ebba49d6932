import { writeCsv } from '../files/csv.ts';

export const SITE_ID = 'care_site_id';
export const SITE_NAME = 'care_site_short_name';
export const SITE_LEVEL = 'care_site_level';

/** One combination of the key columns, month by month. */
export interface Series {
  readonly key: readonly string[];
  /** `YYYY-MM`, in order. */
  readonly months: readonly string[];
  readonly c: readonly number[];
  /** The values of each count column. */
  readonly counts: readonly (readonly number[])[];
}

/** The completeness predictor c(t). With two count columns, c is the first over the second. */
export interface Predictor {
  readonly keys: readonly string[];
  readonly countColumns: readonly string[];
  readonly series: readonly Series[];
}

export const isCountColumn = (column: string): boolean => column.startsWith('n_');
export const isKeyColumn = (column: string): boolean => column !== 'date' && column !== 'c' && !isCountColumn(column);

export const seriesId = (key: readonly string[]): string => key.join('\0');

const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
const isWhole = (text: string): boolean => /^\d+$/.test(text);

/** Whole numbers come first, by value; other texts follow in code point order. */
export function compareKeys(a: readonly string[], b: readonly string[]): number {
  const index = a.findIndex((value, position) => value !== b[position]);
  const [left = '', right = ''] = [a[index], b[index]];
  if (isWhole(left) !== isWhole(right)) return isWhole(left) ? -1 : 1;
  return (isWhole(left) && left.length - right.length) || compareText(left, right);
}

/** Gathers rows into series, in the order that they first appear. Dates are `YYYY-MM` and numbers plain. */
export function predictorFromRows(columns: readonly string[], rows: readonly (readonly string[])[]): Predictor {
  const indexes = (wanted: (column: string) => boolean): number[] =>
    columns.flatMap((column, index) => (wanted(column) ? [index] : []));
  const [keyIndexes, countIndexes] = [indexes(isKeyColumn), indexes(isCountColumn)];
  const [date, c] = [columns.indexOf('date'), columns.indexOf('c')];
  const gathered = new Map<string, { key: string[]; rows: (readonly string[])[] }>();
  for (const row of rows) {
    const key = keyIndexes.map((index) => row[index] ?? '');
    const id = seriesId(key);
    if (!gathered.get(id)?.rows.push(row)) gathered.set(id, { key, rows: [row] });
  }
  const series = [...gathered.values()].map(({ key, rows: own }): Series => {
    own.sort((a, b) => compareText(a[date] ?? '', b[date] ?? ''));
    const numbers = (index: number): number[] => own.map((row) => Number(row[index]));
    return {
      key,
      months: own.map((row) => row[date] ?? ''),
      c: c === -1 ? [] : numbers(c),
      counts: countIndexes.map(numbers),
    };
  });
  return { keys: columns.filter(isKeyColumn), countColumns: columns.filter(isCountColumn), series };
}

export function withoutSiteNames(predictor: Predictor): Predictor {
  const without = (values: readonly string[]): string[] =>
    values.filter((_, index) => predictor.keys[index] !== SITE_NAME);
  const series = predictor.series.map((one) => ({ ...one, key: without(one.key) }));
  return { ...predictor, keys: without(predictor.keys), series };
}

/** A decimal that stays one for readers that guess a column's type from its first values. */
export const decimal = (value: number): string => (Number.isInteger(value) ? value.toFixed(1) : `${value}`);

export function predictorCsv({ keys, countColumns, series }: Predictor): string {
  const rows = series.flatMap(({ key, months, counts, c }) =>
    months.map((month, index) => [
      ...key,
      month,
      ...counts.map((values) => values[index] ?? 0),
      decimal(c[index] ?? 0),
    ]),
  );
  return writeCsv([[...keys, 'date', ...countColumns, 'c'], ...rows]);
}
