import fc from 'fast-check';
import { gzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { problemOf } from '../../testing/warehouse.ts';
import { csvRows, findLayout, unguarded, writeCsv } from './csv.ts';
import { headOf } from './text.ts';

/** A file that arrives a few bytes at a time, so that every boundary falls somewhere awkward. */
const trickle = (content, step = 7) => {
  const bytes = Buffer.from(content);
  return {
    name: 'f.csv',
    size: bytes.length,
    async *chunks() {
      for (let at = 0; at < bytes.length; at += step) yield bytes.subarray(at, at + step);
    },
  };
};

async function read(file, options = {}) {
  const layout = findLayout(await headOf(file, options), new Set(['a', 'b']));
  const [rows, bad] = [[], []];
  for await (const batch of csvRows(file, layout, (problem) => bad.push(problem), options)) rows.push(...batch);
  return { rows: rows.map(({ line, cells }) => [line, ...cells.slice(0, 2)]), bad };
}

describe('encodings', () => {
  const text = 'a;b\r\n1;Unité d’hébergement\r\n';
  const latin = (content) => Buffer.from(content, 'latin1');
  it.each([
    ['UTF-8 with a mark', `\ufeff${text}`],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE without a mark', Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', latin(text.replace('’', '\x92'))],
    ['gzip in two members', Buffer.concat([gzipSync(Buffer.from('a;b\n')), gzipSync(Buffer.from(text.slice(5)))])],
  ])('reads %s', async (_, content) => {
    for (const step of [5, 6, 7, 8, 12, 1000])
      expect((await read(trickle(content, step))).rows).toEqual([[2, '1', 'Unité d’hébergement']]);
  });

  it('keeps a Windows-1252 accent that ends the file', async () => {
    expect((await read(trickle(latin('a,b\n1,Validé')))).rows).toEqual([[2, '1', 'Validé']]);
  });

  it('asks rather than misread Mac Roman', async () => {
    const file = trickle(latin('a,b\n1,Unit\x8e\n'), 100);
    expect(await problemOf(() => read(file))).toMatchObject({ code: 'encoding-ambiguous', line: 2 });
    expect((await read(file, { encoding: 'macintosh' })).rows).toEqual([[2, '1', 'Unité']]);
  });

  it.each([
    [Buffer.concat([Buffer.from('a,b\n1,é\n'), latin('2,é\n')]), { code: 'encoding-broken', line: 3 }],
    [Buffer.concat([latin('a,b\n1,é\n'), Buffer.from('2,é\n')]), { code: 'encoding-broken', line: 3 }],
    [gzipSync(Buffer.from(text.repeat(50))).subarray(0, 30), { code: 'gzip-damaged' }],
    [latin('PK\x03\x04\0\0\xff'), { code: 'file-binary' }],
    ['a,b\n1,2\n3,"open\n5,6\n', { code: 'quote-unbalanced', line: 3 }],
    ['a,b\n1,"x"y\n3,"z"\n', { code: 'quote-unbalanced', line: 2 }],
  ])('stops at damage: %#', async (content, problem) => {
    expect(await problemOf(() => read(trickle(content, 100)))).toMatchObject(problem);
  });
});

it('finds the header under a title, and numbers lines as an editor does', async () => {
  const { rows, bad } = await read(
    trickle('sep=;\nExport, 2020\n\nT.A; "B" ;\n1;"x\ny";\n;;\n\n2\n3;z;extra\nT.A;B\n4;w'),
  );
  expect(rows).toEqual([
    [5, '1', 'x\ny'],
    [12, '4', 'w'],
  ]);
  expect(bad.map(({ code, line }) => [code, line])).toEqual([
    ['row-width', 9],
    ['row-width', 10],
  ]);
});

it('guards formulas, but not numbers', () => {
  expect(writeCsv([['=1+1', '@a', '-2', -0.5, '<= 1 days']])).toBe("'=1+1,'@a,-2,-0.5,<= 1 days\n");
});

it('reads back what it writes', async () => {
  const value = fc.string({ unit: fc.constantFrom(...'a1é,;"\'=-\n '), maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(fc.array(value, { maxLength: 5 }), fc.integer({ min: 4, max: 9 }), async (values, step) => {
      const { rows } = await read(trickle(writeCsv([['a', 'b'], ...values.map((one) => ['k', one])]), step));
      expect(rows.map((row) => unguarded(row[2]))).toEqual(values);
    }),
    { seed: 3, numRuns: 200 },
  );
});
