import { describe, expect, test } from 'vitest';
import { CORE, issuesOf, outline, profile, TEST_BASE } from '../../../testing/validation.ts';

const patient = (rest) => ({ resourceType: 'Patient', ...rest });
const label = { system: 'http://terminology.hl7.org/CodeSystem/v3-Confidentiality', code: 'R' };
const name = { text: 'Test' };

describe('cardinality', () => {
  const strict = profile('strict', 'Patient', { name: { min: 1, max: '2' }, photo: { max: '0' } });

  test('a missing element names the profile that asks for it', async () => {
    expect(await issuesOf(patient(), strict)).toMatchObject([
      { code: 'element-required', source: { name: 'strict', elementId: 'Patient.name' } },
    ]);
  });
  test('the first item too many is the one reported', async () => {
    expect(await outline(patient({ name: [name, name, name, name] }), strict)).toEqual([
      'element-too-many Patient.name[2]',
    ]);
  });
  test('a prohibited element', async () => {
    expect(await outline(patient({ name: [name], photo: [{ url: 'urn:a' }] }), strict)).toEqual([
      'element-prohibited Patient.photo[0]',
    ]);
  });
  test('two forms of a choice', async () => {
    expect(await outline(patient({ deceasedBoolean: true, deceasedDateTime: '2020' }))).toEqual([
      'choice-repeated Patient.deceased.ofType(dateTime)',
    ]);
  });
  test('what both the base and a profile ask for is reported once', async () => {
    expect(await outline({ resourceType: 'Basic' }, profile('p', 'Basic', { code: { min: 1 } }))).toEqual([
      'element-required Basic',
    ]);
  });
});

describe('fixed values and patterns', () => {
  const coding = { system: 'urn:test', code: 'a' };
  const fixed = profile('fixed', 'Basic', { code: { fixedCodeableConcept: { coding: [coding] } } });
  const pattern = profile('pattern', 'Basic', { code: { patternCodeableConcept: { coding: [coding] } } });
  const errors = async (code, definition) =>
    (await outline({ resourceType: 'Basic', code }, definition)).filter((line) => !line.startsWith('unchecked'));

  test('a pattern allows more, a fixed value does not', async () => {
    expect(await errors({ coding: [{ ...coding, code: 'b' }, coding], text: 'A' }, pattern)).toEqual([]);
    expect(await errors({ coding: [coding], text: 'A' }, fixed)).toEqual(['fixed-value-extra Basic.code.text']);
  });
  test('a difference is located at the innermost value', async () => {
    expect(await errors({ coding: [{ ...coding, code: 'b' }] }, pattern)).toEqual([
      'fixed-value Basic.code.coding[0].code',
    ]);
    expect(await errors({ text: 'A' }, pattern)).toEqual(['fixed-value-absent Basic.code']);
  });
});

describe('types and their profiles', () => {
  const needs = (id, child) => profile(id, 'HumanName', { [child]: { min: 1 } });
  const naming = (...ids) =>
    profile('p', 'Patient', { name: { type: [{ code: 'HumanName', profile: ids.map((id) => TEST_BASE + id) }] } });
  const parts = [needs('family', 'family'), needs('given', 'given')];

  test('a type that the profile rules out is all that is said of the value', async () => {
    const narrowed = profile('p', 'Patient', { 'deceased[x]': { type: [{ code: 'boolean' }] } });
    expect(await outline(patient({ deceasedDateTime: 'never' }), narrowed)).toEqual([
      'type-not-allowed Patient.deceased.ofType(dateTime)',
    ]);
  });
  test('one profile applies; of several, one must fit', async () => {
    expect(await outline(patient({ name: [name] }), naming('family'), ...parts)).toEqual([
      'element-required Patient.name[0]',
    ]);
    expect(await outline(patient({ name: [{ given: ['Test'] }] }), naming('family', 'given'), ...parts)).toEqual([]);
    expect(await outline(patient({ name: [name] }), naming('family', 'given'), ...parts)).toEqual([
      'profile-none-matches Patient.name[0]',
    ]);
  });
  test('a profile that is not loaded is not checked', async () => {
    expect(await outline(patient({ name: [name] }), naming('gone'))).toEqual([
      'unchecked profile-unavailable Patient.name[0]',
    ]);
  });
});

test.each([
  [{ name: [{ id: 'a' }] }, 'element-empty Patient.name[0]'],
  [
    {
      name: [
        { id: 'a', ...name },
        { id: 'a', ...name },
      ],
    },
    'id-duplicate Patient.name[1].id',
  ],
  [{ meta: { security: [label, label] } }, 'security-label-duplicate Patient.meta.security[1]'],
])('%j', async (rest, expected) => {
  expect(await outline(patient(rest))).toEqual([expected]);
});

test.each([
  ['<?xml version="1.0" encoding="utf-8"?>', '', []],
  ['<?xml version="1.0" encoding="ISO-8859-1"?>', '', ['xml-encoding Patient']],
  ['<?xml version="1.1"?>', '', ['warning xml-version']],
  ['', 'xmlns:s="http://www.w3.org/2001/XMLSchema-instance" s:type="Patient"', ['xml-schema-attribute Patient']],
  ['<?xml-stylesheet href="a.xsl"?>', '', ['xml-instruction Patient']],
  ['', 'xmlns:s="http://www.w3.org/2001/XMLSchema-instance" s:schemaLocation="a b"', ['xml-schema-attribute Patient']],
])('the head of an XML file: %s %s', async (prolog, attributes, expected) => {
  const xml = `${prolog}<Patient xmlns="http://hl7.org/fhir" ${attributes}><active value="true"/></Patient>`;
  expect(await outline(xml)).toEqual(expected);
});

test('a resource may claim its type in this release of FHIR', async () => {
  const claiming = (type) => ({
    resourceType: 'Patient',
    meta: { profile: [`http://hl7.org/fhir/4.0/StructureDefinition/${type}`] },
  });
  expect(await outline(claiming('Patient'))).toEqual([]);
  expect(await outline(claiming('Device'))).toEqual(['profile-wrong-type Patient.meta.profile[0]']);
});

test.each([
  ['<Patient xmlns="http://hl7.org/fhir"/>', ['element-empty Patient']],
  ['{"resourceType": "Patient"}', []],
  ['<Patient xmlns="http://hl7.org/fhir"><?a b?><active value="true"/></Patient>', ['xml-instruction Patient']],
  [
    `{"resourceType": "Patient", "active": null, "_active": {"extension": [{"url": "${CORE}data-absent-reason", "valueCode": "unknown"}]}}`,
    ['json-null Patient.active'],
  ],
])('%s', async (text, expected) => {
  expect(await outline(text)).toEqual(expected);
});

test.each([
  [undefined, []],
  [`${TEST_BASE}p#Composition.section`, ['element-required Composition.section[0].section[0].section[0]']],
  [`${TEST_BASE}gone#Composition.section`, ['unchecked profile-unavailable Composition.section[0].section[0]']],
  [`${TEST_BASE}p#Composition.gone`, ['content-profile-unresolved Composition.section[0].section[0]']],
  ['#Composition.section', ['content-profile-unresolved Composition.section[0].section[0]']],
])('subsections take the constraints of %s', async (valueUri, expected) => {
  const extension = valueUri && [{ url: `${CORE}contentReferenceProfile`, valueUri }];
  const titled = profile('p', 'Composition', { 'section.title': { min: 1 }, 'section.section': { extension } });
  const within = (section) => ({ title: 'Test', section: [section] });
  const composition = {
    resourceType: 'Composition',
    status: 'final',
    type: name,
    date: '2026',
    author: [{ display: 'Test' }],
  };
  const sections = within(within(within({ entry: [{ display: 'Test' }] })));
  expect(await outline({ ...composition, ...sections }, titled)).toEqual(expected);
});
