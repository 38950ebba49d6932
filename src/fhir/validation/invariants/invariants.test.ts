import { describe, expect, test } from 'vitest';
import { bundledLibrary } from '../../../testing/library.ts';
import { issuesOf, outline, profile, TEST_BASE } from '../../../testing/validation.ts';
import { validate } from '../validate.ts';

const ruled = (expression, severity = 'error') =>
  profile('p', 'Patient', { '': { constraint: [{ key: 'p-1', severity, human: 'Rule', expression }] } });
const patient = { resourceType: 'Patient', gender: 'other', managingOrganization: { reference: 'Organization/1' } };

test.each([
  ['gender.exists()', []],
  ['name.exists()', ['invariant Patient']],
  ["name.family = 'a'", ['invariant Patient']],
  ["gender.memberOf('http://hl7.org/fhir/ValueSet/administrative-gender')", []],
  ["gender.memberOf('http://hl7.org/fhir/ValueSet/name-use')", ['invariant Patient']],
  ["gender.memberOf('urn:gone')", ['unchecked invariant-unchecked Patient']],
  [`conformsTo('${TEST_BASE}named')`, ['invariant Patient']],
  ['managingOrganization.resolve().active', ['unchecked invariant-unchecked Patient']],
  ["hasExtension('urn:a') and today().exists()", ['invariant Patient']],
  ['gender.memberOf(%`vs-name-use`) and today().exists()', ['invariant Patient']],
  ['gender.htmlChecks()', []],
  ['gender.exists(', ['unchecked invariant-unchecked Patient']],
])('%s', async (expression, expected) => {
  expect(await outline(patient, ruled(expression), profile('named', 'Patient', { name: { min: 1 } }))).toEqual(
    expected,
  );
});

test.each([
  ["identifier.slice(%profile, 'own').value = '1'", []],
  [`identifier.slice('${TEST_BASE}p', 'own').value = '2'`, ['invariant Patient']],
  ["gender.memberOf('#uses')", ['invariant Patient']],
])('%s knows its profile', async (expression, expected) => {
  const changes = {
    '': { constraint: [{ key: 'p-1', severity: 'error', human: 'Rule', expression }] },
    identifier: { slicing: { discriminator: [{ type: 'value', path: 'system' }], rules: 'open' } },
    'identifier:own': {},
    'identifier:own.system': { fixedUri: 'urn:1' },
  };
  const contained = [
    { resourceType: 'ValueSet', id: 'uses', compose: { include: [{ system: 'http://hl7.org/fhir/name-use' }] } },
  ];
  const identifier = ['1', '2'].map((value) => ({ system: `urn:${value}`, value }));
  expect(await outline({ ...patient, identifier }, profile('p', 'Patient', changes, { contained }))).toEqual(expected);
});

test('warnings and best practices are kept apart, and fail nothing', async () => {
  expect(await outline(patient, ruled('false', 'warning'))).toEqual(['warning invariant Patient']);
  expect(validate('{"resourceType": "Patient"}', bundledLibrary)).toMatchObject({
    verdict: 'valid',
    issues: [{ severity: 'best-practice', params: { key: 'dom-6' } }],
  });
});

describe('R4’s errata', () => {
  const failing = async (type, value) =>
    (await issuesOf({ resourceType: 'Parameters', parameter: [{ name: 'a', [`value${type}`]: value }] })).map(
      ({ params }) => params.key,
    );

  test.each([
    [{ start: '2020', end: '2020-06-01' }, []],
    [{ start: '2020-06-01T12:00:00+02:00', end: '2020-06-01T10:30:00Z' }, []],
    [{ start: '2021', end: '2020-06-01' }, ['per-1']],
    [{ start: '2020-06-01', end: '2020-06-01T10:00:00Z' }, ['per-1']],
  ])('per-1 on %j', async (period, keys) => {
    expect(await failing('Period', period)).toEqual(keys);
  });
  test('rng-2 compares units in words where only one has a code', async () => {
    const high = { value: 2, unit: 'mg', system: 'http://unitsofmeasure.org', code: 'mg' };
    expect(await failing('Range', { low: { value: 1, unit: 'mg' }, high })).toEqual([]);
    expect(await failing('Range', { low: { value: 1, unit: 'g' }, high })).toEqual(['rng-2']);
  });
  test.each([
    ['vsd-9', 'ValueSet', { expansion: { timestamp: '2026', contains: [{ display: 'a' }] } }],
    [
      'que-13',
      'Questionnaire',
      { item: [{ linkId: 'a', type: 'string', initial: [{ valueString: 'a' }, { valueString: 'b' }] }] },
    ],
    ['ras-1', 'RiskAssessment', { prediction: [{ probabilityRange: { low: { value: 1 } } }] }],
    ['inv-1', 'Task', { authoredOn: '2026-01-01', lastModified: '2026-01-01T10:00:00Z' }],
    ['mdd-1', 'MedicationDispense', { whenPrepared: '2026-01-01', whenHandedOver: '2026-01-01T10:00:00Z' }],
  ])('%s fails although its expression comes out empty', async (key, resourceType, rest) => {
    expect((await issuesOf({ resourceType, ...rest })).map(({ params }) => params.key)).toContain(key);
  });
  test('tim-9 with several events', async () => {
    expect(await failing('Timing', { repeat: { when: ['AC', 'PC'], offset: 5 } })).toEqual([]);
    expect(await failing('Timing', { repeat: { when: ['AC', 'C'], offset: 5 } })).toEqual(['tim-9']);
  });
  test('app-4 knows the code noshow', async () => {
    const missed = {
      resourceType: 'Appointment',
      status: 'noshow',
      cancelationReason: { text: 'a' },
      start: '2026-01-01T10:00:00Z',
      end: '2026-01-01T11:00:00Z',
      participant: [{ actor: { display: 'Test' }, status: 'accepted' }],
    };
    expect(await outline(missed)).toEqual([]);
  });
  test('con-3 speaks of problem lists only', async () => {
    expect(
      await outline({
        resourceType: 'Condition',
        subject: { display: 'Test' },
        category: [
          {
            coding: [
              { system: 'http://terminology.hl7.org/CodeSystem/condition-category', code: 'encounter-diagnosis' },
            ],
          },
        ],
      }),
    ).toEqual([]);
  });
});
