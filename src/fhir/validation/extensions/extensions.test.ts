import { expect, test } from 'vitest';
import { CORE, issuesOf, outline, profile, TEST_BASE } from '../../../testing/validation.ts';

const url = `${TEST_BASE}flag`;
const flag = { url, valueBoolean: true };
const defined = (context, changes = {}, header = {}) =>
  profile(
    'flag',
    'Extension',
    { ...changes, url: { fixedUri: url }, 'value[x]': { type: [{ code: 'boolean' }] } },
    { context: [context], ...header },
  );
const on = (expression, type = 'element') => ({ type, expression });
const patient = (rest) => ({ resourceType: 'Patient', ...rest });
const onName = patient({ name: [{ use: 'old', extension: [flag] }] });

test.each(['Base', 'Element', 'HumanName', 'Patient.name', `${CORE}Patient#Patient.name`])(
  'the context %s allows a name',
  async (expression) => {
    expect(await outline(onName, defined(on(expression)))).toEqual([]);
  },
);

test.each([
  on('Patient'),
  on('Practitioner.name'),
  on("name.where(use = 'usual')", 'fhirpath'),
  on('urn:other', 'extension'),
])('the context %j does not', async (context) => {
  expect(await outline(onName, defined(context))).toEqual(['extension-context Patient.name[0].extension[0]']);
});

test('contexts by FHIRPath, by repeated content and by invariant', async () => {
  expect(await outline(onName, defined(on("Patient.name.where(use = 'old')", 'fhirpath')))).toEqual([]);
  const nested = {
    resourceType: 'Parameters',
    parameter: [{ name: 'a', part: [{ extension: [flag], name: 'b', valueString: 'c' }] }],
  };
  expect(await outline(nested, defined(on('Parameters.parameter')))).toEqual([]);
  expect(await outline(onName, defined(on('HumanName'), {}, { contextInvariant: ['family.exists()'] }))).toEqual([
    'extension-context-invariant Patient.name[0].extension[0]',
  ]);
});

test('an extension may stand where R4 itself puts it', async () => {
  const regex = { url: `${CORE}regex`, valueString: '[a-z]+' };
  const model = profile('typed', 'Patient', { gender: { type: [{ code: 'code', extension: [regex] }] } });
  expect((await outline(model)).filter((line) => line.startsWith('extension-'))).toEqual([]);
  expect(await outline(patient({ extension: [regex] }))).toEqual(['extension-context Patient.extension[0]']);
});

test('modifiers go in their own list', async () => {
  expect(await outline(patient({ modifierExtension: [flag] }), defined(on('Patient')))).toEqual([
    'extension-is-not-modifier Patient.modifierExtension[0]',
  ]);
  expect(await outline(patient({ extension: [flag] }), defined(on('Patient'), { '': { isModifier: true } }))).toEqual([
    'extension-is-modifier Patient.extension[0]',
  ]);
});

test.each([
  [
    { url: `${CORE}patient-interpreterRequired`, valueString: 'yes' },
    'type-not-allowed Patient.extension[0].value.ofType(string)',
  ],
  [
    { url: `${CORE}patient-interpreterRequired|4.0.1`, valueBoolean: true },
    'extension-url-versioned Patient.extension[0].url',
  ],
  [
    { url: `${CORE}patient-nationality`, extension: [{ url: 'periode', valuePeriod: { start: '2020' } }] },
    'extension-part-unknown Patient.extension[0].extension[0].url',
  ],
  [{ url: `${CORE}Patient`, valueBoolean: true }, 'extension-not-an-extension Patient.extension[0].url'],
  [{ url: 'flag', valueBoolean: true }, 'extension-url-relative Patient.extension[0].url'],
  [flag, 'extension-unknown Patient.extension[0]'],
  [{ url: 'http://example.org/flag', valueBoolean: true }, 'unchecked extension-unavailable Patient.extension[0].url'],
])('%j', async (extension, expected) => {
  expect(await outline(patient({ extension: [extension] }))).toEqual([expected]);
});

test('a misspelt URL gets its near miss', async () => {
  const [issue] = await issuesOf(
    patient({ extension: [{ url: `${CORE}patient-birthplace`, valueAddress: { city: 'Test' } }] }),
  );
  expect(issue.hint.params.suggestion).toBe(`${CORE}patient-birthPlace`);
});

test('an extension that a profile declares but no package has is not checked', async () => {
  const declaring = profile('p', 'Patient', {
    'extension:flag': { min: 1, type: [{ code: 'Extension', profile: [url] }] },
  });
  expect(await outline(patient({ extension: [flag] }), declaring)).toEqual([
    'unchecked extension-unavailable Patient.extension[0].url',
  ]);
});

test('an extension is validated on its own', async () => {
  expect(await outline({ url, valueString: 'a' }, defined(on('Patient')))).toEqual([
    'type-not-allowed Extension.value.ofType(string)',
  ]);
});

test('an extension, or a context, may be kept for other releases of FHIR', async () => {
  const from = (valueCode) => ({
    extension: [{ url: `${CORE}version-specific-use`, extension: [{ url: 'startFhirVersion', valueCode }] }],
  });
  const at = 'Patient.name[0].extension[0]';
  expect(await outline(onName, defined({ ...on('Any'), ...from('4.0') }, {}, from('3.0')))).toEqual([]);
  expect(await outline(onName, defined({ ...on('Element'), ...from('4.3') }))).toEqual([`extension-context ${at}`]);
  expect(await outline(onName, defined(on('Element'), {}, from('5.0')))).toEqual([`extension-other-release ${at}`]);
});

test('an extension that HL7’s tools write and no package defines is not checked', async () => {
  const meta = { extension: [{ url: `${CORE}instance-name`, valueString: 'Test' }] };
  expect(await outline({ resourceType: 'Patient', meta })).toEqual([
    'unchecked extension-unavailable Patient.meta.extension[0].url',
  ]);
});
