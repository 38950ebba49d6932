import { describe, expect, it } from 'vitest';
import { AWKWARD_LABEL, PROBE_CASES } from '../../testing/warehouse-cases.ts';
import { problemOf, summary, tinyDataset } from '../../testing/warehouse.ts';
import { writeCsv } from '../files/csv.ts';
import { textFile } from '../files/data-file.ts';
import { completeCounts } from '../results/complete-counts.ts';
import { withParameters } from './parameters.ts';
import { probeQuery } from './probe-query.ts';
import { sparkSql } from './spark.ts';
import { defaultSpec } from './spec.ts';

const dataset = await tinyDataset();
const warehouse = await dataset.warehouse('visit');
const visits = (parameters) => withParameters(defaultSpec('visit', warehouse), parameters);

describe('probes on DuckDB', () => {
  it.each(PROBE_CASES)('$title', async ({ spec, expected }) => {
    expect(summary(await dataset.probe(spec))).toEqual(expected);
  });

  it('divides a volume by its maximum, and a share by the visits', async () => {
    expect((await dataset.probe(visits({ stay_types: null }))).series[0].c).toEqual([1, 0, 0.5]);
    expect((await dataset.probe({ ...defaultSpec('note', warehouse), groups: {} })).series[0].c).toEqual([0.5, 0, 1]);
  });

  it.each(PROBE_CASES)('gives the same from the counts saved as CSV: $title', async ({ spec }) => {
    const { columns, rows } = await (await dataset.database()).query(probeQuery(spec, warehouse));
    const { content } = await dataset.add(textFile('counts.csv', writeCsv([columns, ...rows])));
    expect(content.result.kind).toBe('counts');
    expect(completeCounts(content.result.predictor, spec)).toEqual(await dataset.probe(spec));
  });

  it.each([
    [{ start_date: '2020-13' }, { code: 'date-invalid', subject: 'start' }],
    [{ start_date: '2021', end_date: '2020' }, { code: 'window-empty' }],
    [{ end_date: '9999-12-31' }, { code: 'window-too-long' }],
    [{ care_site_short_names: 'Ouest' }, { code: 'nothing-counted' }],
    [{ note_types: 'crh' }, { code: 'group-unavailable', subject: 'note_type' }],
    [{ stay_types: '(' }, { code: 'pattern-invalid' }],
    [{ stay_types: {} }, { code: 'parameter-invalid' }],
    [{ age_ranges: [-1] }, { code: 'parameter-invalid' }],
    [{ age_ranges: ['18'] }, { code: 'parameter-invalid', subject: 'age_ranges' }],
    [{ stay_type: 'urg' }, { code: 'parameter-unknown', subject: 'stay_type' }],
  ])('refuses %j', async (parameters, problem) => {
    expect(await problemOf(() => dataset.probe(visits(parameters)))).toMatchObject(problem);
  });

  it('names what the tables lack', async () => {
    const without = (table, columns) => ({ ...warehouse, catalog: { ...warehouse.catalog, [table]: columns } });
    const lacking = (spec, table, columns) => problemOf(() => probeQuery(spec, without(table, columns)));
    expect(await lacking(visits({ age_ranges: [18] }), 'person')).toEqual({ code: 'table-missing', subject: 'person' });
    expect(await lacking(visits({ age_ranges: [18] }), 'person', ['person_id'])).toMatchObject({
      code: 'column-missing',
      subject: 'birth_datetime',
    });
    expect(await lacking(visits({ care_site_levels: 'UF' }), 'visit_detail')).toEqual({
      code: 'level-unavailable',
      subject: 'UF',
      value: 'Hospital',
    });
  });
});

describe('the query', () => {
  const spec = visits({ stay_types: { [AWKWARD_LABEL]: 'a\\.b' }, care_site_short_names: "L'Étoile" });

  it("keeps users' texts out of the SQL sent to a database", () => {
    const { text, parameters } = probeQuery(spec, { ...warehouse, dialect: 'postgresql' });
    expect(parameters).toEqual([AWKWARD_LABEL, 'a\\.b', "L'Étoile"]);
    for (const value of parameters) expect(text).not.toContain(value);
  });

  it('escapes them for Spark and its shells', () => {
    const sql = sparkSql(spec, 'my`db');
    expect(sql).toContain(String.raw`'l\u0027a "b" \\ \u00241 \u0024{x}\u003b --' AS tag`);
    expect(sql).toContain(String.raw`raw RLIKE CONCAT('(?i)', 'a\\.b')`);
    expect(sql).toContain('`my``db`.visit_occurrence');
    expect(sql).not.toMatch(/[;$]|AS TEXT/);
  });
});
