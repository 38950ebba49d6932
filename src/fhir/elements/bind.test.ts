import { expect, test } from 'vitest';
import { issuesOf, outline } from '../../testing/validation.ts';

const patient = (rest) => `{"resourceType": "Patient", ${rest}}`;
const xml = (rest) => `<Patient xmlns="http://hl7.org/fhir">${rest}</Patient>`;

test.each([
  [patient('"active": true, "active": false'), 'json-duplicate-key Patient.active'],
  [patient('"active": null'), 'json-null Patient.active'],
  [patient('"name": []'), 'json-empty-array Patient'],
  [patient('"name": {"text": "a"}'), 'array-expected Patient.name'],
  [patient('"active": [true]'), 'array-unexpected Patient.active'],
  [patient('"active": "true"'), 'boolean-expected Patient.active'],
  [patient('"birthDate": 1990'), 'string-expected Patient.birthDate'],
  [patient('"multipleBirthInteger": "2"'), 'number-expected Patient.multipleBirth.ofType(integer)'],
  [patient('"maritalStatus": "M"'), 'object-expected Patient.maritalStatus'],
  [patient('"gender": {"code": "male"}'), 'primitive-expected Patient.gender'],
  [patient('"name": [{"given": ["a"], "_given": {"id": "x"}}]'), 'json-companion-shape Patient.name[0]'],
  [patient('"deceasedString": "yes"'), 'choice-type-unknown Patient'],
  [patient('"id": "a", "_id": {"id": "b"}'), 'not-extensible Patient.id'],
  [patient('"contained": [{"id": "a"}]'), 'resource-type-missing Patient.contained[0]'],
  ['{"resourceType": "Patiant"}', 'resource-type-unknown Patiant'],
  ['[]', 'json-array-of-resources'],
  ['7', 'json-not-an-object'],
  ['', 'text-empty'],
  [xml('<gender value="male"/><active value="true"/>'), 'xml-order Patient.active'],
  [xml('<active value="true" colour="red"/>'), 'xml-attribute-unknown Patient.active'],
  [xml('<name><id value="a"/><text value="b"/></name>'), 'xml-attribute-expected Patient.name[0].id'],
  [xml('<active>true</active>'), 'xml-text Patient.active'],
  [xml('<active xmlns="urn:other" value="true"/>'), 'xml-namespace Patient.active'],
  [xml('<name><text value="a&nbsp;b"/></name>'), 'xml-entity'],
  ['<Patient><active value="true"/></Patient>', 'xml-namespace Patient'],
  [`<!DOCTYPE Patient [<!ENTITY a "b">]>${xml('')}`, 'xml-doctype'],
])('%s', async (text, expected) => {
  expect(await outline(text)).toEqual([expected]);
});

test('a misspelt property gives one issue, with its near miss', async () => {
  const text = '{"resourceType": "Observation", "staus": "final", "code": {"text": "a"}}';
  const issues = await issuesOf(text);
  expect(issues).toMatchObject([
    { code: 'element-unknown', pointer: ['staus'], remedy: { kind: 'rename', to: 'status' } },
  ]);
  expect(text.slice(issues[0].range.start, issues[0].range.end)).toBe('"staus"');
});

test('a syntax error leaves the other feedback alive', async () => {
  expect(await outline('{"resourceType": "Patient", "active":\n  "birthDate": "1990-13"')).toEqual([
    'json-unclosed',
    'json-value-expected',
    'date-not-in-calendar Patient.birthDate',
  ]);
});

test('an XML value is underlined at its attribute', async () => {
  const text = xml('<birthDate value="1990-13"/>');
  const [{ range }] = await issuesOf(text);
  expect(text.slice(range.start, range.end)).toBe('"1990-13"');
});
