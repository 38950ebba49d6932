import type { Query, Warehouse } from '../database.ts';
import type { Level } from '../omop/tables.ts';
import { SITE_NAME } from '../results/predictor.ts';
import { type CheckedSpec, checkedSpec } from './check-spec.ts';
import { type Population, populations } from './populations.ts';
import { levelText, poles, sites } from './sites.ts';
import { isQualityProbe, type ProbeSpec } from './spec.ts';
import { render, type Select, SqlBuilder, unionAll } from './sql-builder.ts';

const UNIT_LEVELS: readonly Level[] = ['UF', 'UC', 'UH'];

/** The population as each level asked for sees it. */
function byLevel(sql: SqlBuilder, spec: CheckedSpec, population: Population): Select[] {
  const kept = sites(sql, spec).step;
  const isVisit = spec.probe === 'visit';
  const atSites = (rows: Select, levels: readonly Level[]): Select => {
    const accepted = levels.map((level) => {
      const passage = isVisit && level !== 'Hospital' ? ` AND d.detail_type = 'PASS ${level}'` : '';
      return `u.care_site_level = ${levelText(level)}${passage}`;
    });
    const join = `JOIN ${kept} u ON u.care_site_id = ${rows.columns.site_id}`;
    return { ...rows, joins: [...rows.joins, join], where: [...rows.where, `(${accepted.join('\n    OR ')})`] };
  };

  const selects: Select[] = [];
  // Like EDS-TeVa, only the visit probe checks that a visit's own site is a hospital.
  if (spec.levels.includes('Hospital')) {
    selects.push(isVisit ? atSites(population.hospital(), ['Hospital']) : population.hospital());
  }
  const unitLevels = UNIT_LEVELS.filter((level) => spec.levels.includes(level));
  if (unitLevels.length > 0) selects.push(atSites(population.units(), unitLevels));
  if (spec.levels.includes('Pole')) {
    const rows = atSites(population.units(), ['UF']);
    const joins = [...rows.joins, `JOIN ${poles(sql)} p ON p.unit_id = u.care_site_id`];
    selects.push({ ...rows, joins, columns: { ...rows.columns, site_id: 'p.pole_id' } });
  }
  return selects;
}

/** The number of distinct items for each site, month and combination of keys. */
function monthlyCounts(sql: SqlBuilder, spec: CheckedSpec, population: Population): string {
  const { column, keys } = population;
  const groups = ['site_id', ...keys, 'month_start'].join(', ');
  const counts = byLevel(sql, spec, population).map((rows) => {
    const { moment, ...others } = rows.columns;
    const items = render({ ...rows, columns: { ...others, month_start: `date_trunc('month', ${moment})` } });
    return `SELECT ${groups}, COUNT(DISTINCT item) AS n FROM (\n  ${items.replaceAll('\n', '\n  ')}\n) items GROUP BY ${groups}`;
  });
  const perLevel = sql.step(`${column}_by_level`, () => unionAll(counts));
  return sql.step(`${column}_by_month`, () => `SELECT ${groups}, SUM(n) AS n FROM ${perLevel} GROUP BY ${groups}`);
}

/** The one query of a probe. Its result is the monthly counts: no row of it describes a patient. */
export function probeQuery(asked: ProbeSpec, warehouse: Warehouse): Query {
  const spec = checkedSpec(asked, warehouse.catalog);
  const sql = new SqlBuilder(warehouse);
  const { all, successes, leadingKeys } = populations(sql, spec);
  const site = sites(sql, spec);
  const from = [`FROM ${monthlyCounts(sql, spec, all)} t`];
  const counts = [`CAST(t.n AS BIGINT) AS ${all.column}`];
  const recordKeys = successes ? leadingKeys.filter((key) => !all.keys.includes(key)) : [];

  if (successes) {
    const found = monthlyCounts(sql, spec, successes);
    const same = (alias: string): string =>
      ['site_id', ...all.keys].map((key) => `${alias}.${key} = t.${key}`).join(' AND ');
    // A series without any record does not exist, but one where no resource conforms is a finding.
    if (!isQualityProbe(spec.probe)) {
      const series = `SELECT DISTINCT ${['site_id', ...successes.keys].join(', ')} FROM ${found}`;
      from.push(`JOIN ${sql.step('all_series', () => series)} k ON ${same('k')}`);
    }
    const sameRecords = recordKeys.map((key) => ` AND f.${key} = k.${key}`).join('');
    from.push(`LEFT JOIN ${found} f ON ${same('f')}${sameRecords} AND f.month_start = t.month_start`);
    counts.unshift(`CAST(COALESCE(f.n, 0) AS BIGINT) AS ${successes.column}`);
  }

  const columns = [
    ...leadingKeys.map((key) => `${recordKeys.includes(key) ? 'k' : 't'}.${key}`),
    `${sql.text('s.care_site_id')} AS care_site_id`,
    's.care_site_level',
    `s.${SITE_NAME}`,
    ...site.keys.map((key) => `s.${key}`),
    ...all.keys.filter((key) => !leadingKeys.includes(key)).map((key) => `t.${key}`),
    `SUBSTR(${sql.text('t.month_start')}, 1, 7) AS ${sql.dialect.identifier('date')}`,
    ...counts,
  ];
  return sql.query(
    [`SELECT DISTINCT ${columns.join(', ')}`, ...from, `JOIN ${site.step} s ON s.care_site_id = t.site_id`].join('\n'),
  );
}
