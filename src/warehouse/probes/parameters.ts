import { levelNamed } from '../omop/tables.ts';
import { fail } from '../problem.ts';
import type { Grouping, GroupKey, ProbeSpec } from './spec.ts';

/** EDS-TeVa's name for the parameter behind each key column. */
const GROUP_PARAMETERS: Readonly<Record<string, GroupKey>> = {
  stay_types: 'stay_type',
  stay_sources: 'stay_source',
  provenance_sources: 'provenance_source',
  gender_source_values: 'gender_source_value',
  drg_sources: 'drg_source',
  care_sites_sets: 'care_sites_set',
  specialties_sets: 'specialties_set',
  note_types: 'note_type',
  diag_types: 'diag_type',
  condition_types: 'condition_type',
  concepts_sets: 'concepts_set',
  resource_types: 'resource_type',
};

const invalid = (name: string, value: unknown): never =>
  fail('parameter-invalid', { subject: name, value: JSON.stringify(value) });

const isOff = (value: unknown): boolean => value === null || value === false;

function text(name: string, value: unknown): string {
  return typeof value === 'string' || Number.isSafeInteger(value) ? `${value}` : invalid(name, value);
}

function list(value: unknown): unknown[] {
  return isOff(value) ? [] : [value].flat();
}

function grouping(name: string, value: unknown): Grouping | undefined {
  if (isOff(value)) return undefined;
  if (value === true) return 'values';
  if (typeof value === 'string') return [{ label: value, pattern: value }];
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return invalid(name, value);
  return Object.entries(value).map(([label, pattern]) => ({ label, pattern: text(name, pattern) }));
}

function withParameter(spec: ProbeSpec, [name, value]: [string, unknown]): ProbeSpec {
  const texts = (): string[] => list(value).map((item) => text(name, item));
  const numbers = (): number[] => list(value).map((item) => (typeof item === 'number' ? item : invalid(name, item)));
  const key = Object.hasOwn(GROUP_PARAMETERS, name) ? GROUP_PARAMETERS[name] : undefined;
  if (key) return { ...spec, groups: { ...spec.groups, [key]: grouping(name, value) } };
  switch (name) {
    case 'start_date':
      return { ...spec, start: texts()[0] };
    case 'end_date':
      return { ...spec, end: texts()[0] };
    case 'care_site_levels': {
      const levels = value === true ? [] : texts().map((level) => levelNamed(level) ?? invalid(name, level));
      return { ...spec, levels: levels.length > 0 ? levels : undefined };
    }
    case 'care_site_ids':
      return { ...spec, siteIds: texts() };
    case 'care_site_short_names':
      return { ...spec, siteNames: texts() };
    case 'care_site_specialties': {
      const groups: ProbeSpec['groups'] = { ...spec.groups, care_site_specialty: isOff(value) ? undefined : 'values' };
      return { ...spec, groups, specialties: value === true ? [] : texts() };
    }
    case 'length_of_stays':
      return { ...spec, lengthsOfStay: numbers() };
    case 'age_ranges':
      return { ...spec, ages: numbers() };
    case 'source_systems':
      return { ...spec, sourceSystems: texts() };
    default:
      return fail('parameter-unknown', { subject: name });
  }
}

/** Applies a JSON object of EDS-TeVa's `compute` parameters: one left out keeps its value, `null` turns it off. */
export function withParameters(spec: ProbeSpec, parameters: unknown): ProbeSpec {
  if (typeof parameters !== 'object' || parameters === null || Array.isArray(parameters)) {
    return invalid('parameters', parameters);
  }
  return Object.entries(parameters).reduce(withParameter, spec);
}
