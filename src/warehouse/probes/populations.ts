import type { CheckedSpec } from './check-spec.ts';
import { noteSites, records } from './records.ts';
import { carried, render, type Select, select, type SqlBuilder } from './sql-builder.ts';
import { details, inWindow, visits } from './visits.ts';

/** Rows of `item` (the id counted), `site_id`, `moment` and key columns, at hospital level and in the units. */
export interface Population {
  readonly column: string;
  readonly keys: readonly string[];
  readonly hospital: () => Select;
  readonly units: () => Select;
}

/** What a probe counts: the items, and for a share, those of them that succeed. */
export interface Populations {
  readonly all: Population;
  readonly successes?: Population;
  /** The key columns that come before the site's. */
  readonly leadingKeys: readonly string[];
}

const RECORD_NAMES = { note: 'note', condition: 'condition', biology: 'measurement' } as const;

function extended(rows: Select, columns: Record<string, string>, ...joins: string[]): Select {
  return { ...rows, columns: { ...rows.columns, ...columns }, joins: [...rows.joins, ...joins] };
}

function visitPopulation(sql: SqlBuilder, spec: CheckedSpec): Population {
  const { probe } = spec;
  const { step, keys } = visits(sql, spec, probe === 'visit' || spec.per === 'visit');
  const hospital = select(`${step} v`, { item: 'v.visit_id', ...carried('v', ['site_id', 'moment', ...keys]) });
  const units = (): Select => {
    const rows = extended(
      hospital,
      probe === 'biology' ? { site_id: 'd.site_id' } : { item: 'd.detail_id', ...carried('d', ['site_id', 'moment']) },
      `JOIN ${details(sql, spec, probe === 'visit' || probe === 'condition')} d ON d.visit_id = v.visit_id`,
    );
    return probe === 'condition' ? { ...rows, where: ["d.detail_type = 'RUM'"] } : rows;
  };
  return { column: 'n_visit', keys, hospital: () => hospital, units };
}

function recordPopulations(sql: SqlBuilder, spec: CheckedSpec, probe: keyof typeof RECORD_NAMES): Populations {
  const stays = visitPopulation(sql, spec);
  const { step, keys: leadingKeys } = records(sql, spec);
  const perVisit = spec.per === 'visit';
  const columns = { ...carried('r', leadingKeys), ...(!perVisit && { item: 'r.record_id', moment: 'r.moment' }) };
  const ofVisit = `JOIN ${step} r ON r.visit_id = v.visit_id`;
  const hospital = (): Select => extended(stays.hospital(), columns, ofVisit);
  const units = (): Select => {
    if (probe === 'biology') return extended(stays.units(), columns, ofVisit);
    if (probe === 'condition') return extended(stays.units(), columns, `JOIN ${step} r ON r.detail_id = d.detail_id`);
    const ofNote = `JOIN ${noteSites(sql)} n ON n.record_id = r.record_id`;
    return perVisit
      ? extended(stays.units(), columns, ofVisit, `${ofNote} AND n.site_id = d.site_id`)
      : extended(hospital(), { site_id: 'n.site_id' }, ofNote);
  };
  const column = `n_${perVisit ? 'visit_with_' : ''}${RECORD_NAMES[probe]}`;
  const found: Population = { column, keys: [...leadingKeys, ...stays.keys], hospital, units };
  return perVisit ? { all: stays, successes: found, leadingKeys } : { all: found, leadingKeys };
}

/** The resources that a conformance check has judged, and those that conform or fill the element. */
function qualityPopulations(sql: SqlBuilder, spec: CheckedSpec): Populations {
  const from = `${sql.table('checked_resource')} r`;
  const rows = select(from, carried('r', ['item', 'hospital_id', 'unit_id', 'moment', 'verdict', 'shape']));
  rows.where.push(...inWindow('r.moment', spec));
  sql.group(rows, 'resource_type', spec.groups.resource_type, () => ['r.resource_type', from]);
  const keys = spec.groups.resource_type ? ['resource_type'] : [];
  const element = spec.element ?? '';
  if (spec.probe === 'fill') rows.where.push(sql.among('r.resource_type', element.split('.', 1)));
  const step = sql.step('resources', () => render(rows));
  const population = (column: string, ...where: string[]): Population => {
    const at = (site: string): Select =>
      select(`${step} v`, { item: 'v.item', site_id: `v.${site}`, ...carried('v', ['moment', ...keys]) }, ...where);
    return { column, keys, hospital: () => at('hospital_id'), units: () => at('unit_id') };
  };
  const successes =
    spec.probe === 'fill'
      ? population(
          'n_filled',
          `v.shape IN (SELECT shape FROM ${sql.table('shape_element')} WHERE element = ${sql.value(element)})`,
        )
      : population('n_conforming', spec.isStrict ? "v.verdict = 'valid'" : "v.verdict <> 'invalid'");
  return { all: population('n_resource'), successes, leadingKeys: keys };
}

export function populations(sql: SqlBuilder, spec: CheckedSpec): Populations {
  const { probe } = spec;
  if (probe === 'conformance' || probe === 'fill') return qualityPopulations(sql, spec);
  if (probe === 'visit') return { all: visitPopulation(sql, spec), leadingKeys: [] };
  return recordPopulations(sql, spec, probe);
}
