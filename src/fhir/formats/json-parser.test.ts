import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson } from './json-parser.ts';

function plain(node) {
  if (node.kind === 'object')
    return Object.fromEntries(node.properties.map(({ key, value }) => [key, value && plain(value)]));
  if (node.kind === 'array') return node.items.map(plain);
  return node.kind === 'string' || node.kind === 'invalid' ? node.text : JSON.parse(node.text);
}

test('reads what JSON.parse reads', () => {
  const property = fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
    const { root, issues } = parseJson(text);
    expect(issues).toEqual([]);
    expect(JSON.stringify(plain(root))).toBe(JSON.stringify(JSON.parse(text)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('reports an issue exactly when JSON.parse throws', () => {
  const sample = '{"a": [1.50, true, null, {"b": "c\\n"}], "d": -2e3}';
  const property = fc.property(
    fc.nat(sample.length),
    fc.nat(3),
    fc.constantFrom(...'{}[],:"\\ 0e.x', ''),
    (at, cut, inserted) => {
      const text = sample.slice(0, at) + inserted + sample.slice(at + cut);
      let isValid = true;
      try {
        JSON.parse(text);
      } catch {
        isValid = false;
      }
      const { root, issues } = parseJson(text);
      if (root?.kind === 'object') expect([text, issues.length === 0]).toEqual([text, isValid]);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 3000 });
});

test('keeps numbers as written, with their offsets', () => {
  expect(parseJson('{"a": 1.50}').root).toMatchObject({
    properties: [{ keyStart: 1, keyEnd: 4, value: { text: '1.50', start: 6, end: 10 } }],
  });
});

test.each([
  ['{"a": 1, "b": 2,}', 'json-trailing-comma', ','],
  ['{"a": 1 "b": 2}', 'json-comma-expected', '1'],
  ['{"a": 1, /* why */ "b": 2}', 'json-comment', '/* why */'],
  ['{"a": “x”, "b": 2}', 'json-wrong-quotes', '“x”'],
  ['{"a": 1,5, "b": 2}', 'json-decimal-comma', '1,5'],
  ['{"a":\u00a01, "b": 2}', 'json-odd-space', '\u00a0'],
  ['{a: 1, "b": 2}', 'json-unquoted', 'a'],
  ['{"a": "C:\\x", "b": 2}', 'json-bad-escape', '\\'],
  ['{"a": "open,\n"b": 2}', 'json-unclosed-string', '"open'],
])('%s names its cause, and its remedy mends it', (text, code, marked) => {
  const { root, issues } = parseJson(text);
  expect(issues.map((issue) => [issue.code, text.slice(issue.range.start, issue.range.end)])).toEqual([[code, marked]]);
  expect(plain(root).b).toBe(2);
  const { range, text: replacement } = issues[0].remedy;
  expect(JSON.parse(text.slice(0, range.start) + replacement + text.slice(range.end)).b).toBe(2);
});

test.each([
  ['{"a":\n  "b": 2}', 'json-value-expected'],
  ['{"a": , "b": 2}', 'json-value-expected'],
  ['{"a"\n  "b": 2}', 'json-colon-expected'],
  ['{"a": [1, "b": 2}', 'json-unclosed'],
  ['{"b": 2, "a": {', 'json-unclosed'],
])('half-typed %j gives one issue and keeps the rest', (text, code) => {
  const { root, issues } = parseJson(text);
  expect(issues.map((issue) => issue.code)).toEqual([code]);
  expect(plain(root).b).toBe(2);
});
