import { describe, expect, test } from 'vitest';
import { CORE, outline, profile, TEST_BASE } from '../../../testing/validation.ts';

const definition = (resourceType, rest) => ({ resourceType, name: 'Test', status: 'draft', ...rest });
const parameter = (rest = {}) =>
  definition('SearchParameter', {
    url: 'https://calque.test/SearchParameter/test',
    description: 'Test',
    code: 'test',
    base: ['Patient'],
    type: 'string',
    ...rest,
  });
const original = parameter({ url: 'https://calque.test/SearchParameter/original' });

test.each([
  [{ expression: "Patient.name.where(use = 'official').family | Patient.deceased.ofType(dateTime)" }, []],
  [{ expression: 'Patient.nmae' }, ['fhirpath-unknown-name SearchParameter.expression']],
  [{ expression: 'name.frist()' }, ['fhirpath-unknown-function SearchParameter.expression']],
  [{ expression: 'name.where(' }, ['fhirpath-syntax SearchParameter.expression']],
  [{ expression: 'Resource.meta.tag | Patient.deceased.as(DateTime)' }, []],
  [{ expression: 'Patient.deceasedBoolean' }, ['fhirpath-unknown-name SearchParameter.expression']],
  [{ expression: 'Group.name' }, ['fhirpath-unknown-name SearchParameter.expression']],
  [{ expression: 'deceased.ofType(datetime)' }, ['element-type-unknown SearchParameter.expression']],
  [{ expression: 'name.first(1)' }, ['fhirpath-arguments SearchParameter.expression']],
  [{ type: 'composite' }, ['search-components SearchParameter']],
  [{ derivedFrom: original.url }, []],
  [{ derivedFrom: original.url, type: 'token' }, ['search-type SearchParameter.type']],
  [{ derivedFrom: original.url, base: ['Group'] }, ['search-base SearchParameter.base[0]']],
])('a SearchParameter with %j', async (changes, expected) => {
  expect(await outline(parameter(changes), original)).toEqual(expected);
});

describe('OperationDefinition', () => {
  const input = profile('input', 'Parameters', {
    parameter: { slicing: { discriminator: [{ type: 'value', path: 'name' }], rules: 'open' } },
    'parameter:day': { min: 1, max: '1' },
    'parameter:day.name': { fixedString: 'day' },
    'parameter:day.value[x]': { min: 1, type: [{ code: 'date' }] },
  });
  const day = { name: 'day', use: 'in', min: 1, max: '1', type: 'date' };
  const header = { kind: 'operation', code: 'test', system: true, type: false, instance: false };
  const operation = (rest) => definition('OperationDefinition', { ...header, url: 'https://calque.test/op', ...rest });
  const unrelated = { resourceType: 'ValueSet', url: 'urn:test:unrelated' };

  test('cannot derive from itself', async () => {
    const other = operation({ url: 'https://calque.test/other', base: 'https://calque.test/op' });
    expect(await outline(operation({ base: other.url }), other)).toEqual([
      'operation-circular OperationDefinition.base',
    ]);
  });
  test('needs its profile', async () => {
    expect(await outline(operation({ inputProfile: input.url }))).toEqual([
      'profile-not-found OperationDefinition.inputProfile',
    ]);
  });
  test.each([
    [
      'Observation',
      { 'parameter:day.resource': { min: 1, type: [{ code: 'Observation', profile: [`${CORE}bp`] }] } },
      [],
    ],
    ['date', { 'parameter:day.name': {} }, ['parameter-slice-unnamed']],
  ])('a parameter of type %s, against %j', async (type, changes, expected) => {
    const loose = profile('input', 'Parameters', {
      parameter: { slicing: { discriminator: [{ type: 'value', path: 'name' }], rules: 'open' } },
      'parameter:day': { min: 1, max: '1' },
      'parameter:day.name': { fixedString: 'day' },
      ...changes,
    });
    const found = await outline(
      operation({ inputProfile: loose.url, parameter: [{ ...day, type }] }),
      unrelated,
      loose,
    );
    expect(found.map((line) => line.split(' ')[0]).filter((code) => code !== 'warning')).toEqual(expected);
  });

  test.each([
    [[day], []],
    [[{ ...day, min: 0 }], ['parameter-profile-differs OperationDefinition.inputProfile']],
    [[{ ...day, type: 'string' }], ['parameter-profile-differs OperationDefinition.inputProfile']],
    [[day, { ...day, name: 'end' }], ['warning parameter-not-in-profile OperationDefinition.parameter[1]']],
    [[{ ...day, use: 'out' }], ['warning parameter-only-in-profile OperationDefinition.inputProfile']],
  ])('%j against its input profile', async (parameters, expected) => {
    const operation = definition('OperationDefinition', {
      ...header,
      inputProfile: `${TEST_BASE}input`,
      parameter: parameters,
    });
    expect(await outline(operation, original, input)).toEqual(expected);
  });
});

test.each([
  [{ profile: `${CORE}Patient`, searchParam: [{ name: 'a', definition: original.url, type: 'string' }] }, []],
  [
    { searchParam: [{ name: 'a', definition: original.url, type: 'token' }] },
    ['capability-search-type CapabilityStatement.rest[0].resource[0].searchParam[0].type'],
  ],
  [{ profile: `${CORE}bp` }, ['warning element-profile-type CapabilityStatement.rest[0].resource[0].profile']],
])('a CapabilityStatement with %j', async (resource, expected) => {
  const header = { date: '2026', description: 'Test', kind: 'requirements', fhirVersion: '4.0.1', format: ['json'] };
  const rest = [{ mode: 'server', resource: [{ type: 'Patient', ...resource }] }];
  expect(await outline(definition('CapabilityStatement', { ...header, rest }), original)).toEqual(expected);
});

test.each([
  ['hl7.fhir.fr.core', '2.2.0-ballot', []],
  ['hl7.fhir.fr.core', 'current', []],
  ['frcore', '2.2.0', ['guide-package-id ImplementationGuide.dependsOn[0].packageId']],
  ['hl7.fhir.fr.core', '>= 2', ['guide-package-version ImplementationGuide.dependsOn[0].version']],
])('an ImplementationGuide that depends on %s %s', async (packageId, version, expected) => {
  const header = { url: 'https://calque.test/guide', packageId: 'calque.test', fhirVersion: ['4.0.1'] };
  const dependsOn = [{ uri: 'https://calque.test/ImplementationGuide/other', packageId, version }];
  expect(await outline(definition('ImplementationGuide', { ...header, dependsOn }))).toEqual(expected);
});

test.each([
  [{ uri: 'https://calque.test/other' }, 'guide-uri'],
  [{ uri: 'https://calque.test/ImplementationGuide/other|1.0.0' }, 'guide-uri-version'],
  [{ uri: 'https://calque.test/ImplementationGuide/other', packageId: 'hl7.fhir.uv.ips' }, 'guide-uri-package'],
])('an ImplementationGuide with the dependency %j', async (dependency, code) => {
  const header = { url: 'https://calque.test/guide', packageId: 'calque.test', fhirVersion: ['4.0.1'] };
  expect(await outline(definition('ImplementationGuide', { ...header, dependsOn: [dependency] }))).toEqual([
    `${code} ImplementationGuide.dependsOn[0].uri`,
  ]);
});
