import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from '../../fhir/formats/decode.ts';
import { LIMITS } from '../../fhir/limits.ts';
import { zipOf } from '../../testing/archives.ts';
import { batchesOf, linesOf } from './batches.ts';

/** Each unit of work as `line: text`, a whole resource as `resource`, and anything else as its code. */
async function unitsOf(path, content, chunkBytes = 1 << 17) {
  const bytes = Buffer.from(content);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkBytes) yield bytes.subarray(at, at + chunkBytes);
  }
  const units = [];
  for await (const batch of batchesOf(path, chunks())) {
    if (batch.kind === 'resource') units.push('resource');
    else if (batch.kind !== 'lines') units.push(`${batch.line}: ${batch.what.code}`);
    else {
      const texts = Array.from(linesOf(batch.bytes), (line) => decodeText(line.subarray(0, 99)).text.trim());
      units.push(...texts.flatMap((text, at) => (text ? [`${batch.line + at}: ${text}`] : [])));
    }
  }
  return units;
}

const TWO = ['1: {"a":"é"}', '2: {}'];

test.each([
  ['a.json', '{"a":"é"}\n{}', TWO],
  ['-', '\uFEFF{"a":"é"}\r\n{}\r\n', TWO],
  ['a.ndjson', '{"a":"é"}\r{}\r', TWO],
  ['a.ndjson', Buffer.from('{"a":"é"}\n{}', 'latin1'), TWO],
  ['a.ndjson', Buffer.from('\uFEFF{"a":"é"}\n{}', 'utf16le'), ['1: text-encoding', ...TWO]],
  ['a.NDJSON', '\n{"cut\n\n{}', ['2: {"cut', '4: {}']],
  ['a.ndjson', '', []],
  ['a.ndjson', '{\n"a": 1\n}', ['resource']],
  ['a.json', '{}\n', ['resource']],
  ['a.json', '', ['resource']],
  ['a.json', zipOf({ 'a.json': {} }), ['1: text-is-archive']],
])('%s, case %#', async (path, content, units) => {
  expect(await unitsOf(path, content)).toEqual(units);
});

test('lines keep their numbers wherever the chunks end', async () => {
  const lines = Array.from({ length: 1500 }, (_, at) => `{"é":${at}${' '.repeat(at % 80)}}`);
  const property = fc.asyncProperty(fc.integer({ min: 7, max: 5000 }), async (chunkBytes) => {
    expect(await unitsOf('-', lines.join('\n'), chunkBytes)).toEqual(lines.map((line, at) => `${at + 1}: ${line}`));
  });
  await fc.assert(property, { seed: 1, numRuns: 10 });
});

test('the size limit applies to each file, and to each line of NDJSON', async () => {
  const [full, over] = [0, 1].map((more) => '{}'.padEnd(LIMITS.resourceBytes + more));
  expect(await unitsOf('a.json', full)).toEqual(['resource']);
  expect(await unitsOf('a.json', over)).toEqual(['1: text-too-large']);
  expect(await unitsOf('a.ndjson', `{}\n${full}\n${over}\n{}`)).toEqual([
    '1: {}',
    '2: {}',
    '3: text-too-large',
    '4: {}',
  ]);
});
