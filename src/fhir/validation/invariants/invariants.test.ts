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
  ['gender.exists(', ['unchecked invariant-unchecked Patient']],
])('%s', async (expression, expected) => {
  expect(await outline(patient, ruled(expression), profile('named', 'Patient', { name: { min: 1 } }))).toEqual(
    expected,
  );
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
