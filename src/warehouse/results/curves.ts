import { type Estimate, type Estimates, fittedValue } from '../models/estimates.ts';
import { mean, standardDeviation } from '../models/statistics.ts';
import { monthNumber } from '../months.ts';
import { compareKeys, type Predictor, type Series, seriesId, SITE_NAME } from './predictor.ts';

/** A series with what is known of it: its curve, its estimate, or both. */
export interface Line {
  readonly id: string;
  readonly key: Readonly<Record<string, string>>;
  readonly series?: Series;
  readonly estimate?: Estimate;
}

const identifying = (keys: readonly string[]): string[] => keys.filter((key) => key !== SITE_NAME).sort();

/** Whether the estimates describe series of this predictor. */
export function belongTogether(predictor: Predictor, estimates: Estimates): boolean {
  const sameKeys = seriesId(identifying(predictor.keys)) === seriesId(identifying(estimates.keys));
  return sameKeys && linesOf(predictor, estimates).length === predictor.series.length;
}

export function linesOf(predictor: Predictor | undefined, estimates: Estimates | undefined): Line[] {
  const lines = new Map<string, Line>();
  const add = (keys: readonly string[], values: readonly string[], known: Partial<Line>): void => {
    const key = Object.fromEntries(keys.map((name, index) => [name, values[index] ?? '']));
    const id = seriesId(identifying(keys).map((name) => key[name] ?? ''));
    const line = lines.get(id);
    lines.set(id, { ...line, ...known, id, key: { ...key, ...line?.key } });
  };
  predictor?.series.forEach((series) => add(predictor.keys, series.key, { series }));
  estimates?.rows.forEach((estimate) => add(estimates.keys, estimate.key, { estimate }));
  return [...lines.values()];
}

export function valuesOf(lines: readonly Line[], key: string): string[] {
  return [...new Set(lines.map((line) => line.key[key] ?? ''))].sort((a, b) => compareKeys([a], [b]));
}

export interface MeanPoint {
  readonly month: string;
  readonly c: number;
  /** The mean of the fitted curves, where there are any. */
  readonly fitted?: number;
  /** The sum of the first count column. */
  readonly count: number;
}

/** The mean of c(t) and of the fitted curves over some series. */
export function meanCurve(lines: readonly Line[]): MeanPoint[] {
  const months = new Map<string, { c: number[]; fitted: number[]; count: number }>();
  for (const { series, estimate } of lines) {
    series?.months.forEach((month, index) => {
      const point = months.get(month) ?? { c: [], fitted: [], count: 0 };
      months.set(month, point);
      point.c.push(series.c[index] ?? 0);
      point.count += series.counts[0]?.[index] ?? 0;
      if (estimate) point.fitted.push(fittedValue(estimate, month));
    });
  }
  return [...months]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([month, { c, fitted, count }]) => ({
      month,
      c: mean(c),
      fitted: fitted.length > 0 ? mean(fitted) : undefined,
      count,
    }));
}

export interface NormalisedPoint {
  /** Months since t₀. */
  readonly offset: number;
  readonly mean: number;
  readonly deviation: number;
  /** What the model gives, on the same scale. */
  readonly model: number;
  readonly seriesCount: number;
}

/** The series aligned on their t₀: c / c₀ from there on, and c itself before it or when c₀ is 0. */
export function normalisedCurve(lines: readonly Line[]): NormalisedPoint[] {
  const offsets = new Map<number, { values: number[]; model: number[] }>();
  for (const { series, estimate } of lines) {
    if (!series || !estimate) continue;
    const origin = monthNumber(estimate.t_0);
    series.months.forEach((month, index) => {
      const offset = monthNumber(month) - origin;
      const scale = offset >= 0 && estimate.c_0 !== 0 ? estimate.c_0 : 1;
      const point = offsets.get(offset) ?? { values: [], model: [] };
      offsets.set(offset, point);
      point.values.push((series.c[index] ?? 0) / scale);
      point.model.push(fittedValue(estimate, month) / scale);
    });
  }
  return [...offsets]
    .sort(([a], [b]) => a - b)
    .map(([offset, { values, model }]) => ({
      offset,
      mean: mean(values),
      deviation: standardDeviation(values),
      model: mean(model),
      seriesCount: values.length,
    }));
}
