import { afterEach, describe, expect, it } from 'vitest';
import { openDuckDb } from '../cli/completeness/embedded.ts';
import { problemOf, summary, TINY_TABLES } from '../testing/warehouse.ts';
import { Dataset } from './dataset.ts';
import { omopDemo } from './demo/omop-demo.ts';
import { DuckDb } from './duckdb.ts';
import { textFile } from './files/data-file.ts';
import { fitPredictor } from './models/estimates.ts';
import { defaultSpec } from './probes/spec.ts';

const dataset = new Dataset(openDuckDb);
const add = (name, text, options) => dataset.add(textFile(name, text), options);
const probe = async (name, change = {}) =>
  summary(await dataset.probe({ ...defaultSpec(name, await dataset.warehouse(name)), ...change }));

afterEach(async () => {
  for (const { number } of dataset.files) await dataset.remove(number);
});

describe('OMOP tables', () => {
  const HEADER = 'VISIT_OCCURRENCE_ID;CARE_SITE_ID;VISIT_START_DATE\n';
  const visits = async () => {
    await add('sites.csv', TINY_TABLES.care_site);
    return probe('visit', { groups: {} });
  };

  it('reads a French export, whose date order a later line settles', async () => {
    const { notices } = await add(
      'séjours.csv',
      `${HEADER}1 000;1,0;01/02/2020\n1001; 1 ;25/03/2020 08:00\n1002;1;NULL\n`,
    );
    expect(notices.map(({ code }) => code)).toEqual(['status-missing']);
    expect(await visits()).toEqual(['1: 1 1']);
  });

  it('asks for the date order when no line settles it', async () => {
    const text = `${HEADER}1;1;2020-01-05\n2;1;02/01/2020\n`;
    expect(await problemOf(() => add('v.csv', text))).toEqual({
      code: 'date-ambiguous',
      file: 'v.csv',
      line: 3,
      value: '02/01/2020',
    });
    await add('v.csv', text, { dateOrder: 'mdy' });
    expect(await visits()).toEqual(['1: 1 1']);
  });

  it('keeps no row of a file that is refused while a batch is on its way to the database', async () => {
    // As in the browser: requests run in the order they are made, and the answers come later.
    const { bindings } = await openDuckDb();
    let answer, onDropped;
    const answered = new Promise((resolve) => (answer = resolve));
    const dropped = new Promise((resolve) => (onDropped = resolve));
    const slow = new Dataset(() =>
      DuckDb.open({
        connect: () => bindings.connect(),
        registerFileBuffer: (name, bytes) => (bindings.registerFileBuffer(name, bytes), answered),
        dropFile: (name) => onDropped(bindings.dropFile(name)),
      }),
    );
    const text = `${HEADER}${`${'1'.repeat(1000)};1;2020-01-05\n`.repeat(7000)}2;"1"1";2020-01-05\n`;
    expect(await problemOf(() => slow.add(textFile('v.csv', text)))).toMatchObject({ code: 'quote-unbalanced' });
    answer();
    await dropped;
    const { rows } = await (await slow.database()).query({ text: 'SELECT COUNT(*) FROM omop.visit_occurrence' });
    expect(rows).toEqual([['0']]);
  });

  it('locates the rows that it leaves out', async () => {
    const { badLines, content } = await add(
      'v.csv',
      `${HEADER}1;1;2020-01-05\n2;8,31E+09;2020-01-05\n3;1;2020-02-30\n;1;2020-01-05\n5;1\n`,
    );
    expect(content.rows).toBe(1);
    expect(badLines.first.map(({ line, code }) => `${line} ${code}`)).toEqual([
      '3 id-rounded',
      '4 date-invalid',
      '5 id-missing',
      '6 row-width',
    ]);
  });

  it('joins the parts of a table, and forgets one that is removed', async () => {
    const first = await add('part-0.csv', `${HEADER}1;1;2020-01-05\n`);
    await add('part-1.csv', `${HEADER}2;1;2020-01-06\n`);
    expect(await visits()).toEqual(['1: 2']);
    await dataset.remove(first.number);
    expect(await probe('visit', { groups: {} })).toEqual(['1: 1']);
  });

  it('keeps nothing of a file that is cancelled part-way', async () => {
    const controller = new AbortController();
    const text = HEADER + '1;1;2020-01-05\n'.repeat(400_000);
    let read = 0;
    const onBytes = (count) => (read += count) > text.length * 0.9 && controller.abort();
    expect((await problemOf(() => add('v.csv', text, { signal: controller.signal, onBytes }))).code).toBe('cancelled');
    await add('w.csv', `${HEADER}2;2;2020-01-05\n`);
    expect(await visits()).toEqual(['2: 1']);
  });

  it.each([
    ['note.csv', 'note_id,visit_occurrence_id\n1,1\n', { code: 'column-missing', subject: 'note_datetime' }],
    ['drug_exposure.csv', 'drug_exposure_id,person_id,visit_occurrence_id\n1,1,1\n', { code: 'file-unknown' }],
    ['p.csv', 'person_id,birth_datetime,person_id\n1,,2\n', { code: 'column-repeated' }],
    ['empty.csv', '\n', { code: 'file-empty' }],
  ])('refuses %s', async (name, text, problem) => {
    expect(await problemOf(() => add(name, text))).toMatchObject(problem);
  });

  it("finds the demo hospitals' start, with records arriving later", async () => {
    for (const [name, text] of Object.entries(omopDemo(8000))) expect((await add(name, text)).badLines.count).toBe(0);
    const starts = [];
    for (const name of ['visit', 'condition', 'note', 'biology']) {
      const spec = {
        ...defaultSpec(name, await dataset.warehouse(name)),
        levels: ['Hospital'],
        siteIds: ['2'],
        start: '2017-01',
      };
      starts.push(fitPredictor(await dataset.probe(spec), { model: 'step' }).rows[0].t_0);
    }
    // Its units open between January and September 2019.
    expect(starts[0]).toMatch(/^2019-0/);
    expect(starts).toEqual([...new Set(starts)].sort());
  });
});

describe('FHIR resources', () => {
  const to = (reference) => ({ reference });
  const coded = (code) => ({ coding: [{ code }] });
  const encounter = (id, start, more) => ({
    resourceType: 'Encounter',
    id,
    status: 'finished',
    class: { code: 'IMP' },
    period: { start },
    ...more,
  });
  const ndjson = (...resources) => resources.map((resource) => JSON.stringify(resource)).join('\n');
  const STAYS = ndjson(
    { resourceType: 'Organization', id: 'group' },
    {
      resourceType: 'Organization',
      id: 'h',
      type: [coded('GEOGRAPHICAL-ENTITY')],
      partOf: to('Organization/group'),
      identifier: [{ system: 'urn:f', value: '7' }],
    },
    { resourceType: 'Organization', id: 'p', partOf: to('Organization/h') },
    { resourceType: 'Organization', id: 'u', partOf: to('Organization/p') },
    { resourceType: 'Patient', id: 'x', birthDate: '2015' },
    encounter('whole', '2020-01-31T23:30:00-05:00', {
      serviceProvider: to('Organization?identifier=urn:f|7'),
      subject: to('Patient/x'),
    }),
    encounter('part', '2020-02-02', {
      partOf: to('Encounter/whole'),
      serviceProvider: to('https://example.org/Organization/u/_history/2'),
    }),
    encounter('direct', '2020-02-10', { serviceProvider: to('Organization/u') }),
    encounter('nowhere', '2020-02-10'),
    encounter('void', '2020-02-10', { status: 'entered-in-error' }),
  );

  it('places stays and their parts in the hierarchy of organizations', async () => {
    await add('stays.ndjson', STAYS);
    expect(await probe('visit')).toEqual(['h | IMP: 1 1', 'p | IMP: 0 2', 'u | IMP: 0 2', 'unknown | IMP: 0 1']);
    expect(await probe('visit', { groups: {}, levels: ['Hospital'], ages: [18], siteIds: ['u'] })).toEqual([
      'h | Not specified: 0 1',
      'h | age <= 18: 1 0',
    ]);
  });

  it('counts documents, conditions and laboratory results for their whole stay', async () => {
    const part = to('Encounter/part');
    const result = (id, more) => ({
      resourceType: 'Observation',
      id,
      status: 'final',
      encounter: part,
      code: { coding: [{ code: 'local' }, { code: '2160-0' }] },
      ...more,
    });
    await add('stays.ndjson', STAYS);
    await add(
      'records.ndjson',
      ndjson(
        {
          resourceType: 'DocumentReference',
          type: coded('11490-0'),
          context: { encounter: [part] },
          content: [{ attachment: { url: 'Binary/1' } }],
        },
        { resourceType: 'Condition', id: 'c', code: coded('I26'), encounter: part },
        result('1'),
        result('2', { status: 'preliminary' }),
        result('3', { category: [coded('vital-signs')] }),
      ),
    );
    const window = { start: '2020-01', end: '2020-03' };
    expect(await probe('note', window)).toEqual(['11490-0 | h | IMP: 1/1 0/1']);
    expect(await probe('condition', window)).toEqual(['h | IMP: 1/1 0/1', 'p | IMP: 0/0 1/2', 'u | IMP: 0/0 1/2']);
    expect(await probe('biology', { ...window, lengthsOfStay: [] })).toEqual(['Créatinine | h | IMP: 0 1']);
  });

  it("follows a Bundle's full URLs", async () => {
    const entry = [
      { fullUrl: 'urn:uuid:1', resource: { resourceType: 'Organization', id: 'h' } },
      { fullUrl: 'urn:uuid:2', resource: encounter(undefined, '2020-01-05', { serviceProvider: to('urn:uuid:1') }) },
      { resource: { resourceType: 'Condition', encounter: to('urn:uuid:2') } },
    ];
    await add('bundle.json', JSON.stringify({ resourceType: 'Bundle', entry }, null, 2));
    expect(await probe('condition')).toEqual(['h | IMP: 1/1']);
  });

  it('survives loops of partOf', async () => {
    await add(
      'loops.ndjson',
      ndjson(
        { resourceType: 'Organization', id: 'a', partOf: to('Organization/b') },
        { resourceType: 'Organization', id: 'b', partOf: to('Organization/a') },
        encounter('1', '2020-01-05', { partOf: to('Encounter/1') }),
        encounter('2', '2020-01-05'),
      ),
    );
    expect(await probe('visit')).toEqual(['unknown | IMP: 2']);
  });

  it('counts a part whose whole stay is not in the files as a stay', async () => {
    await add(
      'part.ndjson',
      ndjson(encounter('1', '2020-01-05', { partOf: to('Encounter/absent'), serviceProvider: to('Organization/h') })),
    );
    expect(await probe('visit')).toEqual(['h | IMP: 1']);
  });
});
