import { describe, expect, test } from 'vitest';
import { CORE, issuesOf, profile } from '../../../testing/validation.ts';

const UCUM = 'http://unitsofmeasure.org';
const parameter = (type, value) => ({
  resourceType: 'Parameters',
  parameter: [{ name: 'a', [`value${type}`]: value }],
});
const codes = async (...args) => (await issuesOf(...args)).map(({ code }) => code);

test.each([
  ['String', 'Où\u00a0?\u3000'],
  ['Code', 'a b'],
  ['Date', '2000-02-29'],
  ['DateTime', '2016-12-31T23:59:60.5+14:00'],
  ['Time', '00:00:00.125'],
  ['Integer', -2147483648],
  ['Uri', 'urn:oid:1.3.160'],
  ['Canonical', 'urn:uuid:c757873d-ec9a-4326-a141-556f43239520|1'],
  ['Base64Binary', 'YW Jj\nZA=='],
  ['Attachment', { contentType: 'text/plain', data: 'YWJj', size: 3, hash: 'qZk+NkcGgWq6PiVxeFDCbJzQ2J0=' }],
])('%s accepts %j', async (type, value) => {
  expect(await codes(parameter(type, value))).toEqual([]);
});

test.each([
  ['String', '', 'value-empty'],
  ['String', ' a', 'string-padded', 'a'],
  ['Id', 'é', 'id-invalid'],
  ['Code', 'a  b', 'code-whitespace', 'a b'],
  ['Date', '1900-02-29', 'date-not-in-calendar'],
  ['Date', '18/12/2026', 'date-day-first', '2026-12-18'],
  ['Date', '2026-12-18T10:00:00Z', 'date-with-time', '2026-12-18'],
  ['DateTime', '2026-12-18T10:00:00', 'date-zone-missing'],
  ['DateTime', '2026-12-18T10:00Z', 'date-invalid'],
  ['Instant', '2026-12-18', 'date-invalid'],
  ['Time', '14h30', 'time-invalid', '14:30:00'],
  ['Integer', 2147483648, 'integer-invalid'],
  ['PositiveInt', 0, 'integer-invalid'],
  ['Uri', 'a b', 'uri-whitespace'],
  ['Uri', 'oid:1.2.250.1', 'uri-prefix', 'urn:oid:1.2.250.1'],
  ['Uri', 'urn:oid:1.2.3', 'oid-too-short'],
  ['Oid', '1.2.250.1', 'oid-invalid', 'urn:oid:1.2.250.1'],
  [
    'Uuid',
    'urn:uuid:C757873D-EC9A-4326-A141-556F43239520',
    'uuid-invalid',
    'urn:uuid:c757873d-ec9a-4326-a141-556f43239520',
  ],
  ['Canonical', 'Library/a', 'canonical-relative'],
  ['Base64Binary', 'YWJ', 'base64-invalid'],
  ['Identifier', { system: '1.2.250.1' }, 'identifier-system-relative', 'urn:oid:1.2.250.1'],
  ['Identifier', { system: 'urn:ietf:rfc:3986', value: '12' }, 'identifier-value-not-uri'],
  ['Attachment', { contentType: 'text/plain', data: 'YWJj', size: 4 }, 'attachment-size', 3],
  [
    'Attachment',
    { contentType: 'text/plain', data: 'YWJj', hash: 'YWJj' },
    'attachment-hash',
    'qZk+NkcGgWq6PiVxeFDCbJzQ2J0=',
  ],
])('%s refuses %j', async (type, value, code, meant = undefined) => {
  expect((await issuesOf(parameter(type, value))).map((issue) => [issue.code, issue.remedy?.value])).toEqual([
    [code, meant],
  ]);
});

describe('limits', () => {
  const grams = (value, code = 'g') => ({ value, system: UCUM, code });
  const extension = (name, value) => ({ extension: [{ url: CORE + name, ...value }] });

  test.each([
    ['String', { maxLength: 3 }, 'éèà', 'abcd', 'value-too-long'],
    ['String', extension('minLength', { valueInteger: 2 }), 'ab', 'a', 'value-too-short'],
    ['String', extension('regex', { valueString: '\\S+' }), 'a\u00a0b', 'a b', 'value-format'],
    ['Decimal', extension('maxDecimalPlaces', { valueInteger: 1 }), 1.5, 1.25, 'value-decimal-places'],
    ['Integer', { minValueInteger: 1 }, 1, 0, 'value-below-minimum'],
    ['Date', { maxValueDate: '2020-06-15' }, '2020-06', '2020-07', 'value-above-maximum'],
    ['Time', { minValueTime: '08:00:00' }, '08:00:00', '07:59:59', 'value-below-minimum'],
    ['Date', { maxValueQuantity: grams(1, 'a') }, '2020', '9000', 'value-above-maximum'],
    ['Quantity', { maxValueQuantity: grams(1, 'kg') }, grams(1000), grams(1001), 'value-above-maximum'],
    ['Quantity', { maxValueQuantity: grams(1) }, grams(1), grams(1, 'mL'), 'value-not-comparable'],
    ['Quantity', { maxValueQuantity: grams(1) }, grams(1), { value: 1, unit: 'pinch' }, 'value-limit-unchecked'],
    ['Base64Binary', extension('maxSize', { valueDecimal: 3 }), 'YWJj', 'YWJjZA==', 'attachment-too-large'],
  ])('%s with %j', async (type, limit, within, beyond, code) => {
    const limited = profile('p', 'Parameters', { [`parameter.value${type}`]: limit });
    expect(await codes(parameter(type, within), limited)).toEqual([]);
    expect(await codes(parameter(type, beyond), limited)).toEqual([code]);
  });
});

test.each([
  ['Code', 'a\u00a0b', ['code-whitespace']],
  ['Identifier', { system: 'OID:1.2.250.1' }, ['identifier-system-scheme']],
  ['Range', { low: { value: 1, unit: 'cup' }, high: { value: 2, unit: 'spoon' } }, ['invariant']],
  ['Range', { low: { value: 900, system: UCUM, code: 'mg' }, high: { value: 1, system: UCUM, code: 'g' } }, []],
  ['Range', { low: { unit: 'cup' }, high: { value: 2, unit: 'cup' } }, []],
])('%s %j gives %j', async (type, value, expected) => {
  expect(await codes(parameter(type, value))).toEqual(expected);
});

test('only a canonical has a version after its OID', async () => {
  expect(await codes(parameter('Canonical', 'urn:oid:1.2.250.1|2'))).toEqual([]);
  expect(await codes(parameter('Uri', 'urn:oid:1.2.250.1|2'))).toEqual(['oid-invalid']);
});

test('an identifier under RFC 4122 is a UUID', async () => {
  const identified = (value) =>
    codes(parameter('Identifier', { system: 'https://tools.ietf.org/html/rfc4122', value }));
  expect(await identified('c757873d-ec9a-4326-a141-556f43239520')).toEqual([]);
  expect(await identified('12')).toEqual(['uuid-invalid']);
});
