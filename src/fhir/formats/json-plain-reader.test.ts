import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readPlainJson } from './json-plain-reader.ts';
import { readAnyJson } from './json-reader.ts';

const fieldsOf = ({ parent: _, children, ...fields }) => ({ ...fields, children: children.map(fieldsOf) });

/** Returns whether the plain reader took the text. */
function expectSameReading(text) {
  const root = readPlainJson(text);
  if (!root) return false;
  const full = readAnyJson(text);
  expect([...full.syntaxIssues, ...full.faults]).toEqual([]);
  expect(fieldsOf(root)).toEqual(fieldsOf(full.root));
  return true;
}

test.each(['Bundle-father', 'Observation-decimal', 'Claim-100150'])('reads %s as the full reader does', (name) => {
  expect(expectSameReading(readFileSync(`node_modules/hl7.fhir.r4.core/${name}.json`, 'utf8'))).toBe(true);
});

test('reads as the full reader does whatever it takes, mangled texts included', () => {
  const key = fc.constantFrom('resourceType', 'id', '_id', 'name', '__proto__', '', '7', 'é"');
  const { object } = fc.letrec((tie) => ({
    item: fc.oneof({ depthSize: 'small' }, fc.string(), fc.double({ noNaN: true }), fc.boolean(), tie('object')),
    object: fc.dictionary(key, fc.oneof(tie('item'), fc.array(tie('item'), { maxLength: 2 })), {
      minKeys: 1,
      maxKeys: 3,
    }),
  }));
  const slip = fc.constantFrom('', '', ' ', ',', '"', '0', '.', 'e', '[', ']', '}', '\\', '/**/', 'null', '"id":1,');
  let taken = 0;
  const property = fc.property(object, fc.nat(2), fc.nat(), slip, (value, indent, position, inserted) => {
    const text = JSON.stringify(value, null, indent);
    const at = position % text.length;
    if (expectSameReading(text.slice(0, at) + inserted + text.slice(at))) taken++;
  });
  fc.assert(property, { seed: 7, numRuns: 3000 });
  expect(taken).toBeGreaterThan(200);
});
