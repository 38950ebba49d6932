import { type EstimateColumn, estimateColumns, type Thresholds } from '../../../warehouse/models/estimates.ts';
import type { Model } from '../../../warehouse/models/fit.ts';
import { quantile } from '../../../warehouse/models/statistics.ts';
import { monthNumber, monthText } from '../../../warehouse/months.ts';
import type { Line } from '../../../warehouse/results/curves.ts';
import type { Words } from '../words.ts';

/** One estimate as numbers on an axis, for its density and its slider. */
export interface Scale {
  readonly column: EstimateColumn;
  readonly values: readonly number[];
  readonly low: number;
  readonly high: number;
  readonly step: number;
  readonly median: number;
  readonly isUpperBound: boolean;
  readonly format: (value: number) => string;
  /** The threshold that a place on the axis stands for. */
  readonly at: (value: number) => Thresholds;
}

const asNumber = (value: string | number): number => (typeof value === 'string' ? monthNumber(value) : value);

export function positionOf({ column }: Scale, thresholds: Thresholds): number | undefined {
  const threshold = thresholds[column];
  return threshold === undefined ? undefined : asNumber(threshold);
}

export function describeThreshold(scale: Scale, thresholds: Thresholds, words: Words): string {
  const position = positionOf(scale, thresholds);
  return position === undefined ? words.noLimit : `${scale.isUpperBound ? '≤' : '≥'} ${scale.format(position)}`;
}

function scaleOf(column: EstimateColumn, lines: readonly Line[], words: Words): Scale {
  const values = lines.flatMap(({ estimate }) => estimate?.[column] ?? []).map(asNumber);
  const isUpperBound = column === 't_0' || column === 'error';
  const common = { column, values, isUpperBound, median: quantile(values, 0.5) };
  if (column === 'c_0' || column === 'error') {
    const most = Math.max(quantile(values, 1), column === 'c_0' ? 1 : 0.001);
    const step = Number(`1e${Math.floor(Math.log10(most / 50))}`);
    const high = Number((Math.ceil(most / step) * step).toPrecision(12));
    return { ...common, low: 0, high, step, format: words.significant, at: (value) => ({ [column]: value }) };
  }
  const ends = lines.flatMap(({ series }) => [series?.months[0] ?? [], series?.months.at(-1) ?? []].flat());
  const reach = [...values, ...ends.map(monthNumber)];
  // A median between two months keeps the same series as the month on its kept side.
  const month = (value: number): string => monthText(isUpperBound ? Math.floor(value) : Math.ceil(value));
  const low = quantile(reach, 0);
  const high = Math.max(quantile(reach, 1), low + 1);
  return {
    ...common,
    low,
    high,
    step: 1,
    format: (value) => words.month(month(value)),
    at: (value) => ({ [column]: month(value) }),
  };
}

export function scalesOf(model: Model | undefined, lines: readonly Line[], words: Words): Scale[] {
  return model && lines.some(({ estimate }) => estimate)
    ? estimateColumns(model).map((column) => scaleOf(column, lines, words))
    : [];
}
