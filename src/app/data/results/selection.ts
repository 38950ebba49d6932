import { type EstimateColumn, failures, type Thresholds } from '../../../warehouse/models/estimates.ts';
import type { FitOptions } from '../../../warehouse/models/fit.ts';
import { type Line, valuesOf } from '../../../warehouse/results/curves.ts';
import { SITE_ID, SITE_NAME } from '../../../warehouse/results/predictor.ts';
import { GLYPHS } from '../charts/canvas.ts';
import type { Bundle } from '../charts/timeline.ts';
import type { Result } from '../session.ts';
import type { Words } from '../words.ts';

export const MOST_CURVES = GLYPHS.length;

export const METHODS = {
  step: { model: 'step' },
  'step-l1': { model: 'step', loss: 'l1' },
  'step-quantile': { model: 'step', algorithm: 'quantile', quantile: 0.8 },
  rectangle: { model: 'rectangle', minWidth: 3 },
  'rectangle-l1': { model: 'rectangle', loss: 'l1', minWidth: 3 },
} satisfies Record<string, FitOptions>;

export function methodOf({ model, algorithm, loss }: FitOptions): keyof typeof METHODS {
  return algorithm === 'quantile' ? 'step-quantile' : loss === 'l1' ? `${model}-l1` : model;
}

export const isKept = ({ estimate }: Line, thresholds: Thresholds): boolean =>
  estimate !== undefined && failures(estimate, thresholds).length === 0;

export function describeOutcome({ estimate }: Line, thresholds: Thresholds, words: Words): string {
  if (!estimate) return words.noEstimate;
  const broken = failures(estimate, thresholds).map((column) => words.symbols[column].toLowerCase());
  return broken.length > 0 ? words.leftOut(broken.join(', ')) : words.kept;
}

export function describeEstimate({ estimate }: Line, column: EstimateColumn, words: Words): string {
  const value = estimate?.[column];
  if (value === undefined) return '';
  return typeof value === 'string' ? words.month(value) : words.number(value, column === 'error' ? 4 : 3);
}

export function describeKept(lines: readonly Line[], kept: readonly Line[], words: Words): string {
  return words.keptSummary(valuesOf(kept, SITE_ID).length, valuesOf(lines, SITE_ID).length, kept.length, lines.length);
}

export function describeResult({ origin }: Result, words: Words): string {
  if (typeof origin === 'string') return origin;
  const hasVariants = ['note', 'condition', 'biology'].includes(origin.probe);
  return [words.probes[origin.probe], origin.element, hasVariants && words.per[origin.per]].filter(Boolean).join(' · ');
}

/** The key columns, the site's aside, whose value is not the same for all these series. */
export function varyingKeys(lines: readonly Line[]): string[] {
  const [first] = lines;
  const keys = Object.keys(first?.key ?? {}).filter((key) => key !== SITE_ID && key !== SITE_NAME);
  return keys.filter((key) => lines.some((line) => line.key[key] !== first?.key[key]));
}

export function lineName({ key }: Line, keys: readonly string[], words: Words): string {
  const site = SITE_ID in key || SITE_NAME in key ? [words.siteName(key)] : [];
  return [...site, ...keys.map((name) => words.keyValue(name, key[name] ?? ''))].join(' · ') || 'c(t)';
}

/** The curves to draw: each series if they are few, or else their means by the first key that has few values. */
export function bundlesOf(lines: readonly Line[], words: Words): { bundles: Bundle[]; caption: string } {
  const keys = varyingKeys(lines);
  if (lines.length <= MOST_CURVES) {
    const bundles = lines.map((line) => ({ label: lineName(line, keys, words), lines: [line] }));
    return { bundles, caption: words.seriesCount(lines.length) };
  }
  const isFew = (key: string): boolean => valuesOf(lines, key).length > 1 && valuesOf(lines, key).length <= MOST_CURVES;
  const key = [SITE_ID, ...keys].find(isFew);
  if (!key) return { bundles: [{ label: words.mean, lines }], caption: words.meanOf(lines.length) };
  const bundles = valuesOf(lines, key).map((value) => {
    const own = lines.filter((line) => line.key[key] === value);
    return { label: key === SITE_ID ? words.siteName(own[0]?.key ?? {}) : words.keyValue(key, value), lines: own };
  });
  return { bundles, caption: words.meanBy(lines.length, words.keyName(key)) };
}
