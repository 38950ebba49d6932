import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { calque, suiteFolder } from '../testing/warehouse-cli.ts';
import { TINY_TABLES } from '../testing/warehouse.ts';

const tables = suiteFolder();
for (const [table, text] of Object.entries(TINY_TABLES)) tables.save(`${table}.csv`, text);
const { save } = suiteFolder();

describe('completeness probe', () => {
  it('writes the predictor, with options over the parameter file', async () => {
    const parameters = save(
      'p.json',
      '{"care_site_levels": ["Hospital"], "start_date": "2019-01-01", "stay_types": null}',
    );
    const options = [
      '--parameters',
      parameters,
      '--start',
      '2020-01',
      '--end',
      '2020-03',
      '--group',
      'note_type:None=a=b',
      '--group',
      'note_type:All=.*',
    ];
    expect(await calque('completeness', 'probe', 'note', tables.folder, ...options)).toEqual({
      out: 'note_type,care_site_id,care_site_level,date,n_visit_with_note,n_visit,c\nAll,1,Hôpital,2020-01,1,2,0.5\nAll,1,Hôpital,2020-02,0,0,0.0\n',
      err: '',
      code: 0,
    });
  });

  it('still writes it when rows are left out, and exits with 1', async () => {
    const visits = save('v.csv.gz', gzipSync(`${TINY_TABLES.visit_occurrence}7,1,2,urgence,hier,,Actif,,\n`));
    const sites = `${tables.folder}/care_site.csv`;
    const { out, err, code } = await calque(
      'completeness',
      'probe',
      'visit',
      visits,
      sites,
      '--site-name',
      'Sud',
      '--ungroup',
      'stay_type',
      '--names',
    );
    expect(out).toBe('care_site_id,care_site_level,care_site_short_name,date,n_visit,c\n2,Hôpital,Sud,2020-03,1,1.0\n');
    expect(err).toContain('v.csv.gz, line 8: visit_start_datetime: “hier” is not a date');
    expect(code).toBe(1);
  });

  it('prints Spark SQL, and completes its result', async () => {
    expect((await calque('completeness', 'probe', 'visit', '--spark-sql', '--schema', 'eds')).out).toMatch(
      /^WITH [^]*`eds`\.visit_detail/,
    );
    const counts = save('counts.csv', 'care_site_id,date,n_visit\n1,2020-03,4\n1,2020-01,2\n');
    expect((await calque('completeness', 'probe', 'visit', '--counts', counts)).out).toBe(
      'care_site_id,date,n_visit,c\n1,2020-01,2,0.5\n1,2020-02,0,0.0\n1,2020-03,4,1.0\n',
    );
  });

  it.each([
    [['visit'], 'Give one source'],
    [['visit', tables.folder, '--spark-sql'], 'Give one source'],
    [['fill', '--spark-sql'], 'reads FHIR files only'],
    [['visit', '--spark-sql', '--strict'], '--strict does not apply to visit'],
    [['visit', '--spark-sql', '--group', 'stay_type=urg'], 'Write --group KEY'],
    [['visit', '--spark-sql', '--group', 'note_type'], 'cannot split by note_type'],
    [['visit', '--spark-sql', '--level', 'Ward'], '--level does not accept Ward'],
    [['visit', '--postgres', 'user:secret@somewhere'], 'A PostgreSQL address looks like'],
    [['visit', `${tables.folder}/note.csv`], 'needs the visit_occurrence table'],
  ])('refuses %j', async (args, reason) => {
    const { err, code } = await calque('completeness', 'probe', ...args);
    expect(err).toContain(reason);
    expect(code).toBe(2);
  });
});

describe('completeness fit', () => {
  const predictor = save(
    'c.csv',
    `site,date,n_visit,c\n${[0, 1, 1, 1, 0].map((c, month) => `007,2020-0${month + 1},${c},${c}\n`).join('')}b,2020-01,1,1\n`,
  );

  it('prints the key columns with the estimates, and tells of series too short', async () => {
    const { out, err } = await calque('completeness', 'fit', predictor, '--model', 'rectangle', '--format', 'json');
    expect(JSON.parse(out)).toEqual([{ site: '007', t_0: '2020-02', c_0: 1, t_1: '2020-05', error: 0 }]);
    expect(err).toContain('1 series too short');
  });

  it('prints CSV by default', async () => {
    expect((await calque('completeness', 'fit', predictor)).out).toBe(
      'site,t_0,c_0,error\n007,2020-02,0.75,0.1875\nb,2020-01,1.0,0.0\n',
    );
  });

  it.each([
    [[predictor, '--quantile', '0.5'], '--quantile does not apply'],
    [[predictor, '--model', 'rectangle', '--algorithm', 'quantile'], 'does not apply to --model rectangle'],
    [[`${tables.folder}/note.csv`], 'is not a predictor'],
  ])('refuses %j', async (args, reason) => {
    expect(await calque('completeness', 'fit', ...args)).toMatchObject({
      err: expect.stringContaining(reason),
      code: 2,
    });
  });
});

describe('conformance', () => {
  const patients = save(
    'p.ndjson',
    '{"resourceType":"Patient","birthDate":"2020"}\n{\n{"resourceType":"Patient","id":"b","birthDate":"hier"}\n',
  );

  it('reports causes, bad lines and fill rates, without the resources', async () => {
    const { out, code } = await calque('conformance', patients, '--format', 'json');
    const { causes, profiles, ...report } = JSON.parse(out);
    expect(report).toMatchObject({
      version: 1,
      resources: 2,
      verdicts: { valid: 1, invalid: 1 },
      badLines: { count: 1, first: [{ line: 2 }] },
    });
    expect(causes[0]).toMatchObject({
      severity: 'error',
      path: 'Patient.birthDate',
      resources: 1,
      samples: [{ line: 3, resource: 'Patient/b' }],
    });
    expect(profiles[0].filled).toMatchObject({ 'Patient.id': 1, 'Patient.gender': 0 });
    expect(out).not.toContain('"birthDate\\"');
    expect(code).toBe(1);
  });

  it('exits with 0 on a clean file, and tells of a profile that met nothing', async () => {
    const { out, err, code } = await calque(
      'conformance',
      save('ok.json', '{"resourceType":"Patient"}'),
      '--profile',
      'DMEncounter',
    );
    expect(out).toContain('1 resource checked');
    expect(err).toContain('DMEncounter applies to Encounter resources');
    expect(code).toBe(0);
  });

  it('refuses to follow an element that no profile has', async () => {
    const { err, code } = await calque('completeness', 'probe', 'fill', patients, '--element', 'Patient.birthdate');
    expect(err).toContain('has the element “Patient.birthdate”');
    expect(code).toBe(2);
  });
});
