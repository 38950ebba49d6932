import { describe, expect, it } from 'vitest';
import { openDuckDb } from '../../cli/completeness/embedded.ts';
import { structuresOf } from '../../fhir/elements/structure.ts';
import { bundledLibrary as library } from '../../testing/library.ts';
import { problemOf, summary } from '../../testing/warehouse.ts';
import { Dataset } from '../dataset.ts';
import { DEMO_PROFILE, fhirDemo } from '../demo/fhir-demo.ts';
import { textFile } from '../files/data-file.ts';
import { defaultSpec } from '../probes/spec.ts';
import { checkDataset } from './check-dataset.ts';
import { checkResources } from './check.ts';

const file = (...lines) =>
  textFile('a.ndjson', lines.map((line) => (typeof line === 'string' ? line : JSON.stringify(line))).join('\n'));
const patient = (more) => ({ resourceType: 'Patient', ...more });
const errors = ({ causes }) => causes.filter(({ severity }) => severity === 'error');
const filled = ({ profiles }) =>
  Object.fromEntries(profiles.flatMap(({ elements }) => elements.map((row) => [row.id, row.filled])));

describe('causes', () => {
  it('gathers one fault whatever its value and position, and counts resources once', async () => {
    const period = (start) => ({ period: { start }, text: 'x' });
    const report = await checkResources(
      [
        file(
          patient({ id: 'a', name: [period('hier'), period('demain')] }),
          '{',
          patient({ name: [period('jamais')], colour: 1 }),
          patient({ flavour: 1 }),
          patient(),
        ),
      ],
      library,
    );
    expect(report).toMatchObject({
      resources: 4,
      verdicts: { valid: 1, invalid: 3 },
      badLines: { count: 1, first: [{ line: 2 }] },
    });
    expect(errors(report).map(({ path, resources, issues }) => [path, resources, issues])).toEqual([
      ['Patient.name.period.start', 2, 3],
      ['Patient', 1, 1],
      ['Patient', 1, 1],
    ]);
    expect(errors(report)[0].samples.map(({ name, line }) => [name, line])).toEqual([
      ['Patient/a', 1],
      ['Patient', 3],
    ]);
  });

  it('prefers samples that differ', async () => {
    const report = await checkResources(
      [file(...Array(20).fill(patient({ birthDate: 'hier' })), patient({ birthDate: 'demain' }))],
      library,
    );
    expect(errors(report)[0].samples.map(({ line }) => line)).toEqual([1, 2, 3, 4, 21]);
  });

  it('reports a type that FHIR does not have', async () => {
    const report = await checkResources([file({ resourceType: 'Sejour' })], library);
    expect(report.profiles).toMatchObject([{ resourceType: 'Sejour', verdicts: { invalid: 1 }, elements: [] }]);
  });

  it('refuses a profile that is not of a resource', async () => {
    const profiles = [structuresOf(library).type('Period')];
    expect((await problemOf(() => checkResources([], library, { profiles }))).code).toBe('profile-unfit');
  });
});

describe('fill rates', () => {
  it('count resources, into data types, and not a mere reason for absence', async () => {
    const absent = {
      extension: [{ url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'unknown' }],
    };
    const report = await checkResources(
      [
        file(
          patient({ name: [{ family: 'A' }, { family: 'B' }], birthDate: '2000', deceasedBoolean: false }),
          patient({ name: [absent], _birthDate: absent }),
        ),
      ],
      library,
    );
    expect(filled(report)).toMatchObject({
      Patient: 2,
      'Patient.name': 1,
      'Patient.name.family': 1,
      'Patient.name.given': 0,
      'Patient.birthDate': 1,
      'Patient.deceased[x]': 1,
      'Patient.deceased[x]:deceasedBoolean': 1,
      'Patient.deceased[x]:deceasedDateTime': 0,
    });
  });

  it('count the slices of the profile that a resource declares', async () => {
    const component = (code) => ({
      code: { coding: [{ system: 'http://loinc.org', code }] },
      valueQuantity: { value: 120 },
    });
    const meta = { profile: ['http://hl7.org/fhir/StructureDefinition/bp'] };
    const report = await checkResources(
      [file({ resourceType: 'Observation', meta, component: [component('8480-6')] })],
      library,
    );
    expect(filled(report)).toMatchObject({
      'Observation.component': 1,
      'Observation.component:SystolicBP': 1,
      'Observation.component:SystolicBP.value[x].value': 1,
      'Observation.component:DiastolicBP': 0,
    });
  });
});

it('follows conformance and filling by site and month', async () => {
  const dataset = new Dataset(openDuckDb);
  const stay = (id, site, period, status = 'finished') => ({
    ...{ resourceType: 'Encounter', id, status, period, serviceProvider: { reference: `Organization/${site}` } },
    class: { system: 'http://terminology.hl7.org/CodeSystem/v3-ActCode', code: 'IMP' },
  });
  await dataset.add(
    file(
      stay('1', 'a', { start: '2020-01-05' }, 'fini'),
      stay('2', 'a', { start: '2020-02-05', end: '2020-02-06' }),
      { ...stay('3', 'a', { start: '2020-02-07' }), meta: { profile: ['https://example.org/not-loaded'] } },
      stay('4', 'b', { start: '2020-02-05' }, 'fini'),
      { resourceType: 'Condition', subject: { display: 'X' }, encounter: { reference: 'Encounter/2' } },
    ),
  );
  const probe = async (name, change) =>
    summary(await dataset.probe({ ...defaultSpec(name, { catalog: {} }), ...change }));
  expect((await problemOf(() => probe('conformance'))).code).toBe('nothing-checked');
  await checkDataset(dataset, library);
  expect(await probe('conformance')).toEqual([
    'Condition | a: 0/0 1/1',
    'Encounter | a: 0/1 2/2',
    'Encounter | b: 0/0 0/1',
  ]);
  expect(await probe('conformance', { isStrict: true, groups: {} })).toEqual(['a: 0/1 2/3', 'b: 0/0 0/1']);
  expect(await probe('fill', { element: 'Encounter.period.end' })).toEqual([
    'Encounter | a: 0/1 1/2',
    'Encounter | b: 0/0 0/1',
  ]);
});

it("finds the demo's planted faults and no others", async () => {
  const files = Object.entries(fhirDemo(200)).map(([name, text]) => textFile(name, text));
  const report = await checkResources(files, library, { profiles: [structuresOf(library).find(DEMO_PROFILE)] });
  expect(
    errors(report)
      .map(({ path }) => path)
      .sort(),
  ).toEqual([
    'Encounter.identifier',
    'Encounter.period.start',
    'Observation.status',
    'Observation.value.ofType(Quantity).code',
  ]);
  expect(report.badLines.count).toBe(1);
});
