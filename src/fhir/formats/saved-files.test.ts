import { describe, expect, test } from 'vitest';
import { issuesOf } from '../../testing/validation.ts';
import { decodeResource } from './decode.ts';
import { lineLocator } from './lines.ts';
import { readInstance } from './read.ts';

const FAMILY = 'Bœuf d’Été';
const JSON_TEXT = `{\n  "resourceType": "Patient",\n  "name": [{ "family": "${FAMILY}" }],\n  "active": 1\n}\n`;
const XML_TEXT = `<?xml version="1.0"?>\n<Patient xmlns="http://hl7.org/fhir">\n  <active value="1"/>\n  <name><family value="${FAMILY}"/></name>\n</Patient>\n`;

const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) => Buffer.from(text.replace('œ', '\x9c').replace('’', '\x92'), 'latin1');
const errorsOf = async (text) =>
  (await issuesOf(text))
    .filter(({ severity }) => severity === 'error')
    .map(({ code, range }) => [code, text.slice(range.start, range.end)]);

describe.each([
  ['JSON', JSON_TEXT],
  ['XML', XML_TEXT],
])('%s', (format, clean) => {
  test.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${clean}`), format === 'JSON' ? ['text-byte-order-mark'] : []],
    ['UTF-16LE', utf16(`\uFEFF${clean}`), ['text-encoding']],
    ['UTF-16BE', utf16(`\uFEFF${clean}`).swap16(), ['text-encoding']],
    ['UTF-16 with no mark', utf16(clean), ['text-encoding']],
    ['Windows-1252', windows1252(clean), ['text-encoding']],
    ['CRLF', Buffer.from(clean.replaceAll('\n', '\r\n')), []],
    ['leading blank lines', Buffer.from(`\n \n${clean}`), []],
  ])('with %s has the errors of the clean file', async (_name, bytes, expected) => {
    const { text, notices } = decodeResource(bytes);
    expect(notices.map(({ code }) => code)).toEqual(expected);
    expect(readInstance(text).root.child('name').text('family')).toBe(FAMILY);
    expect(await errorsOf(text)).toEqual(await errorsOf(clean));
    expect(await errorsOf(text)).toHaveLength(1);
  });

  test('inside a Markdown fence is validated, and the remedies remove the fence', async () => {
    const text = `\`\`\`${format.toLowerCase()}\n${clean}\`\`\`\n`;
    const issues = await issuesOf(text);
    const fences = issues.filter(({ code }) => code === 'text-code-fence');
    expect(issues.length - fences.length).toBe(1);
    expect(text.slice(fences[0].remedy.range.end, fences[1].remedy.range.start)).toBe(clean);
  });
});

test('one byte of Windows-1252 in UTF-8 is located, and garbles nothing', () => {
  const { text, notices } = decodeResource(
    Buffer.concat([Buffer.from('{"a":\n"Zoé à '), windows1252('l’'), Buffer.from('été"}')]),
  );
  expect(text).toBe('{"a":\n"Zoé à l’été"}');
  expect(notices).toMatchObject([{ code: 'text-stray-byte', params: { found: '’' } }]);
  expect(lineLocator(text)(notices[0].range.start)).toEqual({ line: 2, column: 9 });
});

test('Windows-1252 that is valid UTF-8 in one place is still Windows-1252', () => {
  expect(decodeResource(windows1252('"«\u00a0été\u00a0»"')).text).toBe('"«\u00a0été\u00a0»"');
});

test('a French date is located, with its fix', async () => {
  const text = '{ "resourceType": "Patient", "birthDate": "18/12/2020" }';
  expect(await errorsOf(text)).toEqual([['date-day-first', '"18/12/2020"']]);
  expect((await issuesOf(text))[0].remedy).toEqual({ kind: 'set', value: '2020-12-18' });
});

test('an array of resources is told apart from other JSON', async () => {
  expect(await errorsOf(`[${JSON_TEXT}]`)).toEqual([['json-array-of-resources', '[']]);
  expect(await errorsOf('12')).toEqual([['json-not-an-object', '1']]);
});

test('a document type declaration is refused unread', async () => {
  const text = '<!DOCTYPE Patient [<!ENTITY a "b">]><Patient xmlns="http://hl7.org/fhir"><id value="&a;"/></Patient>';
  expect((await errorsOf(text)).map(([code]) => code)).toEqual(['xml-doctype']);
});

test('a resourceType that is still being typed is underlined', async () => {
  expect(await errorsOf('{ "resourceType": }')).toContainEqual(['resource-type-missing', '"resourceType"']);
});
