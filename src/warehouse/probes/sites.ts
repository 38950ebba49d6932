import { type Level, LEVEL_NAMES, PART_OF, SITE_DOMAIN } from '../omop/tables.ts';
import type { ProbeSpec } from './spec.ts';
import { render, select, type SqlBuilder } from './sql-builder.ts';

/** Spark has no recursive queries, so the hierarchy is followed this many steps each way. */
const HIERARCHY_DEPTH = 6;

export const levelText = (level: Level): string => `'${LEVEL_NAMES[level]}'`;

function parents(sql: SqlBuilder): string {
  return sql.step('site_parents', () => {
    const column = sql.columnsOf('fact_relationship', 'f');
    return render(
      select(
        `${sql.table('fact_relationship')} f`,
        { child_id: column('fact_id_1'), parent_id: column('fact_id_2') },
        `${sql.text(column('domain_concept_id_1'))} = '${SITE_DOMAIN}'`,
        `${sql.text(column('relationship_concept_id'))} = '${PART_OF}'`,
      ),
    );
  });
}

/** The sites that the filters name, with their ancestors and descendants. */
function filteredSites(sql: SqlBuilder, spec: ProbeSpec): string | undefined {
  const column = sql.columnsOf('care_site', 's');
  const filters = [
    spec.siteIds.length > 0 && sql.among(sql.text(column('care_site_id')), spec.siteIds),
    spec.siteNames.length > 0 && sql.among(column('care_site_short_name'), spec.siteNames),
    spec.specialties.length > 0 && sql.among(column('place_of_service_source_value'), spec.specialties),
  ].filter(Boolean);
  if (filters.length === 0) return undefined;
  const named = sql.step(
    'named_sites',
    () => `SELECT s.care_site_id AS id FROM ${sql.table('care_site')} s WHERE ${filters.join(' OR ')}`,
  );
  const steps = [named];
  const depth = sql.warehouse.catalog.fact_relationship ? HIERARCHY_DEPTH : 0;
  for (const [name, from, to] of [
    ['above', 'child_id', 'parent_id'],
    ['below', 'parent_id', 'child_id'],
  ]) {
    for (let distance = 1; distance <= depth; distance++) {
      const previous = distance === 1 ? named : steps.at(-1);
      const body = `SELECT DISTINCT p.${to} AS id FROM ${parents(sql)} p JOIN ${previous} n ON n.id = p.${from}`;
      steps.push(sql.step(`sites_${name}_${distance}`, () => body));
    }
  }
  return sql.step('filtered_sites', () => steps.map((step) => `SELECT id FROM ${step}`).join('\nUNION '));
}

export interface Sites {
  readonly step: string;
  /** The key columns that the site groupings add. */
  readonly keys: readonly string[];
}

/** The sites kept, with their level, name and group labels. */
export function sites(sql: SqlBuilder, spec: ProbeSpec): Sites {
  const column = sql.columnsOf('care_site', 's');
  const from = `${sql.table('care_site')} s`;
  const filtered = filteredSites(sql, spec);
  const rows = select(from, {
    care_site_id: column('care_site_id'),
    care_site_level: `COALESCE(${column('care_site_type_source_value')}, '')`,
    care_site_short_name: sql.has('care_site', 'care_site_short_name') ? column('care_site_short_name') : "''",
  });
  if (filtered) rows.joins.push(`JOIN ${filtered} k ON k.id = s.care_site_id`);
  const { groups } = spec;
  const specialty = (): [string, string] => [column('place_of_service_source_value'), from];
  sql.group(rows, 'care_site_specialty', groups.care_site_specialty, specialty);
  sql.group(rows, 'care_sites_set', groups.care_sites_set, () => [column('care_site_short_name'), from]);
  sql.group(rows, 'specialties_set', groups.specialties_set, specialty);
  return { step: sql.step('sites', () => render(rows)), keys: Object.keys(rows.columns).slice(3) };
}

/** Each UF with its pole, where that pole belongs to a hospital. */
export function poles(sql: SqlBuilder): string {
  const isLevel = (alias: string, id: string, level: Level): string =>
    `JOIN ${sql.table('care_site')} ${alias} ON ${alias}.care_site_id = ${id}` +
    ` AND ${alias}.care_site_type_source_value = ${levelText(level)}`;
  return sql.step('poles', () =>
    [
      `SELECT DISTINCT up.child_id AS unit_id, up.parent_id AS pole_id FROM ${parents(sql)} up`,
      `JOIN ${parents(sql)} ph ON ph.child_id = up.parent_id`,
      isLevel('p', 'up.parent_id', 'Pole'),
      isLevel('h', 'ph.parent_id', 'Hospital'),
    ].join('\n'),
  );
}
