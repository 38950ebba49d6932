import type { Catalog } from '../database.ts';
import { readTimestamp } from '../files/dates.ts';
import type { Level } from '../omop/tables.ts';
import { fail } from '../problem.ts';
import { groupKeys, isQualityProbe, offeredLevels, type ProbeSpec } from './spec.ts';

export type Window = Pick<ProbeSpec, 'start' | 'end'>;
export type CheckedSpec = ProbeSpec & { readonly levels: readonly Level[] };

/** The bounds as plain timestamps. */
export function checkedWindow(window: Window): Window {
  const [start, end] = (['start', 'end'] as const).map((subject) => {
    const value = window[subject];
    return value
      ? (readTimestamp(value.replace(/^\d{4}$/, '$&-01')) ?? fail('date-invalid', { subject, value }))
      : undefined;
  });
  if (start && end && start >= end) fail('window-empty');
  return { start, end };
}

function checkedBounds(subject: string, bounds: readonly number[]): number[] {
  const bad = bounds.find((bound) => !(bound >= 0 && bound < 1e6));
  if (bad !== undefined) fail('parameter-invalid', { subject, value: `${bad}` });
  return [...new Set(bounds)].sort((a, b) => a - b);
}

/** Refuses what the probe cannot do, and settles the levels, dates and bounds. */
export function checkedSpec(spec: ProbeSpec, catalog: Catalog): CheckedSpec {
  const available: readonly string[] = groupKeys(spec.probe);
  for (const [key, grouping] of Object.entries(spec.groups)) {
    if (grouping && !available.includes(key)) fail('group-unavailable', { subject: key, value: available.join(', ') });
    if (grouping?.length === 0) fail('parameter-invalid', { subject: key, value: '{}' });
  }
  if (isQualityProbe(spec.probe) && spec.ages.length + spec.lengthsOfStay.length > 0) {
    const subject = spec.ages.length > 0 ? 'age_range' : 'length_of_stay';
    fail('group-unavailable', { subject, value: available.join(', ') });
  }
  if (spec.probe === 'fill' && !spec.element) fail('element-missing');
  const offered = offeredLevels(spec, catalog);
  const levels = spec.levels?.length ? spec.levels : offered;
  const refused = levels.find((level) => !offered.includes(level));
  if (refused) fail('level-unavailable', { subject: refused, value: offered.join(', ') });
  return {
    ...spec,
    ...checkedWindow(spec),
    levels,
    lengthsOfStay: checkedBounds('length_of_stay', spec.lengthsOfStay),
    ages: checkedBounds('age_range', spec.ages),
  };
}
