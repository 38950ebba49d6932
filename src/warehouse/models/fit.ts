import type { Fit, FitOptions } from '../../api/types.ts';
import { fail } from '../problem.ts';
import { mean, quantile } from './statistics.ts';

export type { FitOptions };
export type Model = FitOptions['model'];

type Loss = (residual: number) => number;
type Plateau = Omit<Fit, 'error'>;

const LOSSES = { l2: (residual) => residual * residual, l1: Math.abs } satisfies Record<string, Loss>;

const meanSquaredError = (plateau: readonly number[], height: number): number =>
  mean(plateau.map((value) => (value - height) ** 2));

/** Differences this small, relative to the values, are rounding: the earlier candidate keeps its place. */
const ROUNDING = 1e-12;

function runningSums(values: readonly number[]): Float64Array {
  const sums = new Float64Array(values.length + 1);
  values.forEach((value, index) => (sums[index + 1] = (sums[index] ?? 0) + value));
  return sums;
}

/** Tries every plateau. With the squared loss each costs one step, since Σ(c − mean)² = Σc² − (Σc)² / n. */
function leastLoss(c: readonly number[], loss: Loss, minWidth: number | undefined): Plateau | undefined {
  const count = c.length;
  const sums = runningSums(c);
  const zeroLosses = runningSums(c.map((value) => loss(value)));
  const total = zeroLosses[count] ?? 0;
  const tolerance = Math.abs(total) * ROUNDING;
  const isSquared = loss === LOSSES.l2;
  // A step runs to the end; a rectangle closes at the last month at the latest.
  const lastEnd = minWidth === undefined ? count : count - 1;
  let [best, bestStart, bestEnd] = [Infinity, -1, -1];
  for (let start = 0; start < count; start++) {
    for (let end = minWidth === undefined ? count : start + minWidth; end <= lastEnd; end++) {
      const sum = (sums[end] ?? 0) - (sums[start] ?? 0);
      const height = sum / (end - start);
      let cost = total - (isSquared ? sum * height : (zeroLosses[end] ?? 0) - (zeroLosses[start] ?? 0));
      if (!isSquared) for (let month = start; month < end; month++) cost += loss((c[month] ?? 0) - height);
      if (cost < best - tolerance) [best, bestStart, bestEnd] = [cost, start, end];
    }
  }
  return bestStart === -1 ? undefined : { start: bestStart, end: bestEnd, height: mean(c.slice(bestStart, bestEnd)) };
}

function firstReaching(c: readonly number[], share: number): Plateau | undefined {
  const height = quantile(c, share);
  const start = c.findIndex((value) => value >= height - Math.abs(height) * ROUNDING);
  return start === -1 ? undefined : { start, end: c.length, height };
}

/** Fits one series. There is no fit for an empty series, nor a rectangle for one no longer than `minWidth`. */
export function fitSeries(c: readonly number[], options: FitOptions): Fit | undefined {
  const {
    model,
    algorithm = 'loss',
    loss = 'l2',
    metric = meanSquaredError,
    quantile: share = 0.8,
    minWidth = 3,
  } = options;
  const checks = [
    ['model', model, model === 'step' || model === 'rectangle'],
    ['algorithm', algorithm, algorithm === 'loss' || (algorithm === 'quantile' && model === 'step')],
    ['loss', loss, typeof loss === 'function' || Object.hasOwn(LOSSES, loss)],
    ['quantile', share, share >= 0 && share <= 1],
    ['minWidth', minWidth, Number.isInteger(minWidth) && minWidth >= 1],
  ] as const;
  for (const [subject, value, isValid] of checks)
    if (!isValid) fail('parameter-invalid', { subject, value: `${value}` });
  const plateau =
    algorithm === 'quantile'
      ? firstReaching(c, share)
      : leastLoss(c, typeof loss === 'string' ? LOSSES[loss] : loss, model === 'step' ? undefined : minWidth);
  return plateau && { ...plateau, error: metric(c.slice(plateau.start, plateau.end), plateau.height) };
}
