import { writeCsv } from '../files/csv.ts';
import { decimal, type Predictor } from '../results/predictor.ts';
import { type FitOptions, fitSeries, type Model } from './fit.ts';

export interface Estimate {
  readonly key: readonly string[];
  /** The first month of the plateau, as `YYYY-MM`. */
  readonly t_0: string;
  readonly c_0: number;
  /** The first month after a rectangle's plateau. */
  readonly t_1?: string;
  readonly error: number;
}

export interface Estimates {
  readonly model: Model;
  readonly keys: readonly string[];
  readonly rows: readonly Estimate[];
}

export const ESTIMATE_COLUMNS = ['t_0', 'c_0', 't_1', 'error'] as const;
export type EstimateColumn = (typeof ESTIMATE_COLUMNS)[number];

export const estimateColumns = (model: Model): EstimateColumn[] =>
  ESTIMATE_COLUMNS.filter((column) => column !== 't_1' || model === 'rectangle');

/** Fits every series alone. Those too short for the model get no row. */
export function fitPredictor({ keys, series }: Predictor, options: FitOptions): Estimates {
  const rows = series.flatMap(({ key, months, c }): Estimate[] => {
    const fit = fitSeries(c, options);
    if (!fit) return [];
    const t_1 = months[fit.end];
    return [{ key, t_0: months[fit.start] ?? '', c_0: fit.height, ...(t_1 && { t_1 }), error: fit.error }];
  });
  return { model: options.model, keys, rows };
}

export function fittedValue({ t_0, c_0, t_1 }: Estimate, month: string): number {
  return month >= t_0 && (t_1 === undefined || month < t_1) ? c_0 : 0;
}

/** The latest t₀, least c₀, earliest t₁ and greatest error that a series may have. */
export type Thresholds = Partial<Omit<Estimate, 'key'>>;

/** The estimates that break their threshold. Every bound is inclusive. */
export function failures(estimate: Estimate, { t_0, c_0, t_1, error }: Thresholds): EstimateColumn[] {
  const broken = {
    t_0: t_0 !== undefined && estimate.t_0 > t_0,
    c_0: c_0 !== undefined && estimate.c_0 < c_0,
    t_1: t_1 !== undefined && estimate.t_1 !== undefined && estimate.t_1 < t_1,
    error: error !== undefined && estimate.error > error,
  };
  return ESTIMATE_COLUMNS.filter((column) => broken[column]);
}

export function estimateRecords({ keys, rows }: Estimates): Record<string, string | number>[] {
  return rows.map(({ key, ...values }) => ({
    ...Object.fromEntries(keys.map((name, index) => [name, key[index] ?? ''])),
    ...values,
  }));
}

export function estimatesCsv({ model, keys, rows }: Estimates): string {
  const columns = estimateColumns(model);
  const written = (value: string | number = ''): string => (typeof value === 'number' ? decimal(value) : value);
  return writeCsv([
    [...keys, ...columns],
    ...rows.map((row) => [...row.key, ...columns.map((name) => written(row[name]))]),
  ]);
}
