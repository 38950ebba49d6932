import { DELETED, omopTable, STATUS, type TableName } from '../omop/tables.ts';
import type { ProbeSpec } from './spec.ts';
import { render, type Select, select, type SqlBuilder } from './sql-builder.ts';

const SECONDS_A_DAY = 86_400;
/** Ages are compared in twelve months of 31 days: the count is a whole number of years exactly on a birthday. */
const DAYS_A_YEAR = 12 * 31;

/** A step of the query, and the key columns that it brings. */
export interface KeyedStep {
  readonly step: string;
  readonly keys: readonly string[];
}

/** The conditions for start ≤ date < end, on bounds that `checkedSpec` has turned into plain timestamps. */
export function inWindow(date: string, { start, end }: Pick<ProbeSpec, 'start' | 'end'>): string[] {
  return [
    start ? `${date} >= CAST('${start}' AS TIMESTAMP)` : `${date} IS NOT NULL`,
    ...(end ? [`${date} < CAST('${end}' AS TIMESTAMP)`] : []),
  ];
}

export function hasValidStatus(sql: SqlBuilder, table: TableName, alias: string): string[] {
  return sql.has(table, STATUS) ? [`${alias}.${STATUS} = '${omopTable(table).validStatus}'`] : [];
}

function lengthOfStay(seconds: string, bounds: readonly number[]): string {
  const cases = bounds.map((bound, index) => {
    const label = index === 0 ? `<= ${bound} days` : `${bounds[index - 1]} days - ${bound} days`;
    return `WHEN ${seconds} < ${bound * SECONDS_A_DAY} THEN '${label}'`;
  });
  return `CASE WHEN ${seconds} IS NULL THEN 'Incomplete stay'\n  ${cases.join('\n  ')}\n  ELSE '>= ${bounds.at(-1)} days' END`;
}

function ageRange(birth: string, date: string, bounds: readonly number[]): string {
  const days = (value: string): string =>
    `(EXTRACT(YEAR FROM ${value}) * ${DAYS_A_YEAR} + EXTRACT(MONTH FROM ${value}) * 31 + EXTRACT(DAY FROM ${value}))`;
  const cases = bounds.map((bound, index) => {
    const label = index === 0 ? `age <= ${bound}` : `${bounds[index - 1]} < age <= ${bound}`;
    return `WHEN ${days(date)} - ${days(birth)} <= ${bound * DAYS_A_YEAR} THEN '${label}'`;
  });
  return `CASE WHEN ${birth} IS NULL THEN 'Not specified'\n  ${cases.join('\n  ')}\n  ELSE 'age > ${bounds.at(-1)}' END`;
}

function addPatientKeys(sql: SqlBuilder, spec: ProbeSpec, rows: Select, date: string): void {
  if (spec.ages.length === 0 && !spec.groups.gender_source_value) return;
  const person = sql.columnsOf('person', 'p');
  const from = `${sql.table('person')} p`;
  rows.joins.push(`LEFT JOIN ${from} ON p.person_id = ${sql.columnsOf('visit_occurrence', 'v')('person_id')}`);
  if (spec.ages.length > 0) rows.columns.age_range = ageRange(person('birth_datetime'), date, spec.ages);
  sql.group(rows, 'gender_source_value', spec.groups.gender_source_value, () => [
    person('gender_source_value'),
    `${from} UNION SELECT ''`,
  ]);
}

/** The visits kept, once for each combination of their labels. */
export function visits(sql: SqlBuilder, spec: ProbeSpec, windowed: boolean): KeyedStep {
  const column = sql.columnsOf('visit_occurrence', 'v');
  const from = `${sql.table('visit_occurrence')} v`;
  const start = column('visit_start_datetime');
  const fixed = { visit_id: column('visit_occurrence_id'), site_id: column('care_site_id'), moment: start };
  const rows = select(from, { ...fixed }, ...inWindow(start, windowed ? spec : {}));
  if (sql.has('visit_occurrence', STATUS)) rows.where.push(`COALESCE(v.${STATUS}, '') <> '${DELETED}'`);

  const { groups } = spec;
  sql.group(rows, 'stay_type', groups.stay_type, () => [column('visit_source_value'), from]);
  sql.group(rows, 'stay_source', groups.stay_source, () => [column('stay_source_value'), from]);
  sql.group(rows, 'provenance_source', groups.provenance_source, () => [column('provenance_source_value'), from]);
  if (spec.lengthsOfStay.length > 0) {
    const seconds = sql.dialect.secondsBetween(start, column('visit_end_datetime'));
    rows.columns.length_of_stay = lengthOfStay(seconds, spec.lengthsOfStay);
  }
  addPatientKeys(sql, spec, rows, start);
  sql.group(rows, 'drg_source', groups.drg_source, () => {
    const cost = sql.columnsOf('cost', 'k');
    rows.joins.push(`LEFT JOIN ${sql.table('cost')} k ON ${cost('cost_event_id')} = v.visit_occurrence_id`);
    return [cost('drg_source_value'), `${sql.table('cost')} k UNION SELECT ''`];
  });
  const keys = Object.keys(rows.columns).filter((name) => !(name in fixed));
  return { step: sql.step('visits', () => render(rows)), keys };
}

/** The passages through units that are valid and in the window. */
export function details(sql: SqlBuilder, spec: ProbeSpec, typed: boolean): string {
  return sql.step('details', () => {
    const column = sql.columnsOf('visit_detail', 'd');
    const start = column('visit_detail_start_datetime');
    const columns = {
      detail_id: column('visit_detail_id'),
      visit_id: column('visit_occurrence_id'),
      site_id: column('care_site_id'),
      moment: start,
      ...(typed && { detail_type: column('visit_detail_type_source_value') }),
    };
    const conditions = [...hasValidStatus(sql, 'visit_detail', 'd'), ...inWindow(start, spec)];
    return render(select(`${sql.table('visit_detail')} d`, columns, ...conditions));
  });
}
