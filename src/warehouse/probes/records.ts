import { hasConcepts, type ProbeSpec } from './spec.ts';
import { render, type Select, select, type SqlBuilder } from './sql-builder.ts';
import { hasValidStatus, inWindow, type KeyedStep } from './visits.ts';

const FIXED_COLUMNS = ['record_id', 'visit_id', 'detail_id', 'moment'];

function recordsOf(sql: SqlBuilder, table: 'note' | 'condition_occurrence' | 'measurement', date: string): Select {
  const column = sql.columnsOf(table, 'r');
  return select(
    `${sql.table(table)} r`,
    { record_id: column(`${table}_id`), visit_id: column('visit_occurrence_id'), moment: column(date) },
    ...hasValidStatus(sql, table, 'r'),
  );
}

function notes(sql: SqlBuilder, { groups }: ProbeSpec): Select {
  const rows = recordsOf(sql, 'note', 'note_datetime');
  const column = sql.columnsOf('note', 'r');
  if (sql.has('note', 'note_text')) rows.where.push('r.note_text IS NOT NULL');
  sql.group(rows, 'note_type', groups.note_type, () => [column('note_class_source_value'), rows.from]);
  return rows;
}

function conditions(sql: SqlBuilder, { groups, sourceSystems }: ProbeSpec): Select {
  const table = 'condition_occurrence';
  const rows = recordsOf(sql, table, 'condition_start_datetime');
  const column = sql.columnsOf(table, 'r');
  if (sql.has(table, 'visit_detail_id')) rows.columns.detail_id = column('visit_detail_id');
  sql.group(rows, 'diag_type', groups.diag_type, () => [column('condition_status_source_value'), rows.from]);
  sql.group(rows, 'condition_type', groups.condition_type, () => [column('condition_source_value'), rows.from]);
  if (sql.has(table, 'cdm_source')) {
    sql.group(rows, 'source_system', 'values', () => ['r.cdm_source', rows.from]);
    if (sourceSystems.length > 0) rows.where.push(sql.among('r.cdm_source', sourceSystems));
  }
  return rows;
}

/** Each local laboratory concept with its ANABIO and its LOINC code: the ITM ones, failing that the GLIMS ones. */
function laboratoryCodes(sql: SqlBuilder): string {
  const concept = sql.columnsOf('concept', 'c');
  const link = sql.columnsOf('concept_relationship', 'l');
  const concepts = `${sql.table('concept')} c`;
  const mapping = (name: string, relationship: string, vocabulary: string): string =>
    sql.step(name, () =>
      render({
        columns: { from_id: link('concept_id_1'), to_id: concept('concept_id'), code: concept('concept_code') },
        from: `${sql.table('concept_relationship')} l`,
        joins: [`JOIN ${concepts} ON c.concept_id = ${link('concept_id_2')}`],
        where: [`${link('relationship_id')} = '${relationship}'`, sql.matches(concept('vocabulary_id'), vocabulary)],
      }),
    );
  const mapped = sql.step('laboratory_concepts', () =>
    render({
      columns: {
        concept_id: 'c.concept_id',
        anabio: 'COALESCE(ia.code, ga.code)',
        loinc: 'COALESCE(il.code, gl.code)',
      },
      from: concepts,
      joins: [
        `LEFT JOIN ${mapping('glims_anabio', 'Maps to', 'GLIMS.{0,20}Anabio')} ga ON ga.from_id = c.concept_id`,
        `LEFT JOIN ${mapping('glims_loinc', 'Maps to', 'GLIMS.{0,20}LOINC')} gl ON gl.from_id = c.concept_id`,
        `LEFT JOIN ${mapping('itm_anabio', 'Mapped from', 'ITM - ANABIO')} ia ON ia.from_id = ga.to_id`,
        `LEFT JOIN ${mapping('itm_loinc', 'Maps to', 'ITM - LOINC')} il ON il.from_id = ia.to_id`,
      ],
      where: [sql.matches('c.vocabulary_id', 'Analyses Laboratoire')],
    }),
  );
  return sql.step(
    'laboratory_codes',
    () => `SELECT concept_id, COALESCE(anabio, loinc) AS code FROM ${mapped}
UNION SELECT concept_id, COALESCE(loinc, anabio) AS code FROM ${mapped}`,
  );
}

function measurements(sql: SqlBuilder, { groups }: ProbeSpec): Select {
  const rows = recordsOf(sql, 'measurement', 'measurement_datetime');
  const column = sql.columnsOf('measurement', 'r');
  if (
    !hasConcepts(sql.warehouse.catalog) &&
    (!groups.concepts_set || sql.has('measurement', 'measurement_source_value'))
  ) {
    sql.group(rows, 'concepts_set', groups.concepts_set, () => [column('measurement_source_value'), rows.from]);
    return rows;
  }
  const codes = `${laboratoryCodes(sql)} b`;
  rows.joins.push(`JOIN ${codes} ON b.concept_id = ${column('measurement_source_concept_id')}`);
  sql.group(rows, 'concepts_set', groups.concepts_set, () => ['b.code', codes]);
  return rows;
}

/** The notes, conditions or measurements kept, once for each combination of their labels. */
export function records(sql: SqlBuilder, spec: ProbeSpec): KeyedStep {
  const rows = (spec.probe === 'note' ? notes : spec.probe === 'condition' ? conditions : measurements)(sql, spec);
  // Per visit, the record may lie outside the window, and a measurement needs no date at all.
  if (spec.per === 'record' || spec.probe !== 'biology') {
    rows.where.push(...inWindow(`${rows.columns.moment}`, spec.per === 'record' ? spec : {}));
  }
  const keys = Object.keys(rows.columns).filter((name) => !FIXED_COLUMNS.includes(name));
  return { step: sql.step('records', () => render(rows)), keys };
}

/** The units that AP-HP's `note_ref` table gives for each note. */
export function noteSites(sql: SqlBuilder): string {
  const note = sql.columnsOf('note_ref', 'n');
  const site = sql.columnsOf('care_site_ref', 's');
  return sql.step('note_sites', () =>
    ['ufr_source_value', 'us_source_value']
      .map(
        (column) => `SELECT ${note('note_id')} AS record_id, ${site('care_site_id')} AS site_id
FROM ${sql.table('note_ref')} n JOIN ${sql.table('care_site_ref')} s ON ${site('care_site_source_value')} = ${note(column)}`,
      )
      .join('\nUNION\n'),
  );
}
