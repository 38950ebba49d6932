import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bundledLibrary } from '../../../testing/library.ts';
import { shapeOf } from '../../elements/shape.ts';
import { structuresOf } from '../../elements/structure.ts';
import { parseJson } from '../../formats/json-parser.ts';
import type { JsonPointer } from '../../json.ts';
import { definitionOrder } from './definition-order.ts';
import { editJson, type JsonEdit } from './edit-json.ts';
import { syntaxAt } from './json-document.ts';
import { formatJson, printJson, rawNumber } from './layout.ts';
import { applyChange, changeBetween } from './text-change.ts';

const orderOf = (type: string) => definitionOrder(shapeOf(structuresOf(bundledLibrary).find(type)));
const edit = (text: string, ...edits: JsonEdit[]) => editJson(text, edits, orderOf('Patient'));

describe('editJson', () => {
  it('puts a new property at its place in the definition, with the parents it lacks', () => {
    const text = '{"resourceType":"Patient","x":1.50,"active":true,"gender":"male"}';
    expect(
      edit(
        text,
        { kind: 'set', pointer: ['name', 0, 'given', 0], value: 'A' },
        { kind: 'set', pointer: ['name', 0, 'family'], value: 'B' },
        { kind: 'set', pointer: ['id'], value: 'p' },
      ),
    ).toBe(
      '{"resourceType":"Patient","id":"p","x":1.50,"active":true,"name":[{"family":"B","given":["A"]}],"gender":"male"}',
    );
  });

  it('follows the definition of a contained resource', () => {
    const text = '{"contained":[{"resourceType":"Device","status":"active"}]}';
    expect(edit(text, { kind: 'set', pointer: ['contained', 0, 'id'], value: 'd' })).toContain(
      '"Device","id":"d","status"',
    );
  });

  it('follows the indentation and the line ends', () => {
    expect(edit('{\r\n\t"id": "p"\r\n}', { kind: 'append', pointer: ['name'], value: { text: 'A' } })).toBe(
      '{\r\n\t"id": "p",\r\n\t"name": [\r\n\t\t{\r\n\t\t\t"text": "A"\r\n\t\t}\r\n\t]\r\n}',
    );
  });

  it('writes a raw number as given, and only a number', () => {
    const set = (written: string) => edit('{"a":1}', { kind: 'set', pointer: ['a'], value: rawNumber(written) });
    expect([set('1.50'), set('1,"b":2')]).toEqual(['{"a":1.50}', '{"a":"1,\\"b\\":2"}']);
  });

  it('prunes emptied parents, down to the one to keep', () => {
    const [text, pointer] = ['{"id":"p","name":[{"given":["A"]}]}', ['name', 0, 'given', 0]];
    expect(edit(text, { kind: 'remove', pointer })).toBe('{"id":"p"}');
    expect(edit(text, { kind: 'remove', pointer, keep: ['name', 0] })).toBe('{"id":"p","name":[{}]}');
  });

  it.each<[JsonEdit, string]>([
    [{ kind: 'remove', pointer: ['g', 0] }, '{"g":["B"],"_g":[{"id":"b"}]}'],
    [{ kind: 'remove', pointer: ['g', 1] }, '{"g":["A"]}'],
    [{ kind: 'clear', pointer: ['g', 1] }, '{"g":["A",null],"_g":[null,{"id":"b"}]}'],
    [{ kind: 'remove', pointer: ['_g', 1, 'id'] }, '{"g":["A","B"]}'],
    [{ kind: 'remove', pointer: ['g'] }, '{}'],
    [{ kind: 'append', pointer: ['g'], value: 'C' }, '{"g":["A","B","C"],"_g":[null,{"id":"b"},null]}'],
    [{ kind: 'append', pointer: ['g'], value: 'C', index: 0 }, '{"g":["C","A","B"],"_g":[null,null,{"id":"b"}]}'],
    [{ kind: 'move', pointer: ['g', 1], to: 0 }, '{"g":["B","A"],"_g":[{"id":"b"},null]}'],
    [{ kind: 'rename', pointer: ['g'], to: 'h' }, '{"h":["A","B"],"_h":[null,{"id":"b"}]}'],
  ])('keeps a companion aligned: %j', (change, expected) => {
    expect(edit('{"g":["A","B"],"_g":[null,{"id":"b"}]}', change)).toBe(expected);
  });

  it('pads a new companion array', () => {
    expect(edit('{"g":["A","B","C"],"z":1}', { kind: 'set', pointer: ['_g', 1, 'id'], value: 'b' })).toBe(
      '{"g":["A","B","C"],"_g":[null,{"id":"b"},null],"z":1}',
    );
  });

  it('wraps and unwraps', () => {
    const text = '{\n  "a": {\n    "b": 1.50\n  }\n}';
    const wrapped = edit(text, { kind: 'wrap', pointer: ['a'] });
    expect(wrapped).toBe('{\n  "a": [\n    {\n      "b": 1.50\n    }\n  ]\n}');
    expect(edit(wrapped, { kind: 'unwrap', pointer: ['a'] })).toBe(text);
  });

  it('merges a pattern into the item that can take it', () => {
    const value = { n: 1.5, coding: [{ system: 's', code: 'c' }, { system: 'u' }] };
    expect(edit('{"n":1.50,"coding":[{"system":"t"},{"code":"c"}]}', { kind: 'merge', pointer: [], value })).toBe(
      '{"n":1.50,"coding":[{"system":"t"},{"code":"c","system":"s"},{"system":"u"}]}',
    );
  });

  it('refuses a text that does not parse', () => {
    expect(() => edit('{"a": 1', { kind: 'remove', pointer: ['a'] })).toThrow(/json-unclosed/);
  });
});

describe('any edit of any document', () => {
  const key = fc.constantFrom('a', 'b', 'name', 'unknown', 'é"');
  const scalar = fc.constantFrom(rawNumber('1.50'), rawNumber('1E2'), 'x', 'a\n"😀', true);
  const { record } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 2 }, scalar, tie('record'), fc.array(tie('record'), { minLength: 1, maxLength: 2 })),
    record: fc.dictionary(key, tie('value'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
  }));
  const layout = fc.constantFrom(
    { indent: '  ', lineEnd: '\n', gap: ' ' },
    { indent: '\t', lineEnd: '\r\n', gap: ' ' },
    { indent: '', lineEnd: '', gap: '' },
  );
  const document = fc.tuple(record, layout).map(([value, style]) => printJson(value as never, style));
  const pointersOf = (value: unknown, pointer: JsonPointer = []): JsonPointer[] =>
    Object.entries(typeof value === 'object' ? value! : {}).flatMap(([name, child]) => {
      const own = [...pointer, Array.isArray(value) ? Number(name) : name];
      return [own, ...pointersOf(child, own)];
    });
  const tokens = (text: string) => text.match(/"(?:\\.|[^"])*"|[\w.]+/g) ?? [];
  const check = (test: (text: string, pointer: JsonPointer) => void) =>
    fc.assert(
      fc.property(document, fc.nat(), (text, pick) => {
        const pointers = pointersOf(JSON.parse(text));
        test(text, pointers[pick % pointers.length]!);
      }),
      { seed: 5, numRuns: 200 },
    );

  it('sets a value and touches nothing around it', () =>
    check((text, pointer) => {
      const { start, end } = syntaxAt(parseJson(text).root, pointer)!;
      expect(edit(text, { kind: 'set', pointer, value: 'new' })).toBe(`${text.slice(0, start)}"new"${text.slice(end)}`);
    }));

  it('only inserts text to add, and gives the text back on removal', () =>
    check((text, pointer) => {
      const parent = pointer.slice(0, -1);
      const last = pointer.at(-1)!;
      const place = typeof last === 'number' ? pointer : [...parent, 'id'];
      const value = { deep: [1] };
      const added = edit(
        text,
        typeof last === 'number'
          ? { kind: 'append', pointer: parent, index: last, value }
          : { kind: 'set', pointer: place, value },
      );
      const change = changeBetween(text, added);
      expect([change.end - change.start, applyChange(text, change)]).toEqual([0, added]);
      expect(edit(added, { kind: 'remove', pointer: [...place, 'deep', 0] })).toBe(text);
    }));

  it('only deletes text to remove', () =>
    check((text, pointer) => {
      const removed = edit(text, { kind: 'remove', pointer });
      expect([changeBetween(text, removed).text, parseJson(removed).issues]).toEqual(['', []]);
      expect(removed.length).toBeLessThan(text.length);
    }));

  it('formats without touching a key or a value', () =>
    check((text) => {
      const formatted = formatJson(text, '   ');
      expect(tokens(formatted)).toEqual(tokens(text));
      expect(formatted).toMatch(/^\{\r?\n {3}"/);
    }));
});
