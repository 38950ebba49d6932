import { expect, it } from 'vitest';
import { withPostgres } from '../../src/cli/completeness/postgres.ts';
import { PROBE_CASES } from '../../src/testing/warehouse-cases.ts';
import { calque } from '../../src/testing/warehouse-cli.ts';
import { problemOf, summary, TINY_TABLES } from '../../src/testing/warehouse.ts';
import { runProbe } from '../../src/warehouse/probes/run-probe.ts';
import { createSchema, execute, POSTGRES } from './server.ts';

const SCHEMA = 'Entrepôt "test"';
await createSchema(SCHEMA, TINY_TABLES);

it.each(PROBE_CASES)('$title', async ({ spec, expected }) => {
  expect(
    summary(await withPostgres(POSTGRES, SCHEMA, (warehouse, database) => runProbe(spec, warehouse, database))),
  ).toEqual(expected);
});

it('follows the search path, to views with the columns of standard OMOP', async () => {
  await execute(`CREATE MATERIALIZED VIEW visit_occurrence AS
      SELECT 1 AS visit_occurrence_id, 7 AS care_site_id, DATE '2020-01-05' AS visit_start_date, DATE '2020-01-09' AS visit_end_date;
    CREATE VIEW care_site AS SELECT 7 AS care_site_id, 'Hôpital'::text AS care_site_type_source_value, 'Nord'::text AS care_site_name`);
  const { out } = await calque(
    'completeness',
    'probe',
    'visit',
    '--postgres',
    POSTGRES,
    '--ungroup',
    'stay_type',
    '--length-of-stay',
    '2',
    '--names',
  );
  expect(out.split('\n')[1]).toBe('7,Hôpital,Nord,>= 2 days,2020-01,1,1.0');
});

it('cannot write', async () => {
  const write = () =>
    withPostgres(POSTGRES, SCHEMA, (_, database) => database.query({ text: 'CREATE TABLE written (a int)' }));
  expect((await problemOf(write)).value).toContain('read-only transaction');
});

it('names a missing table', async () => {
  const { err, code } = await calque('completeness', 'probe', 'visit', '--postgres', POSTGRES, '--schema', 'absent');
  expect(err).toContain('needs the visit_occurrence table');
  expect(code).toBe(2);
});

it('reports a refused password without repeating it', async () => {
  const url = Object.assign(new URL(POSTGRES), { password: 'not-the-one' });
  const { err, code } = await calque('completeness', 'probe', 'visit', '--postgres', url.href);
  expect(err).toContain('password authentication failed');
  expect(err).not.toContain('not-the-one');
  expect(code).toBe(2);
});
