import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { csvOf, workbookOf } from './spreadsheets.ts';

test('CSV keeps as text what a spreadsheet would run, even over several lines', () => {
  expect(csvOf([['=1+1\nx', '@a', 'a "b", é']])).toBe('\uFEFF"\'=1+1\nx","\'@a","a ""b"", é"\r\n');
});

test('a workbook holds no formula and no number, and no cell longer than Excel accepts', async () => {
  const blob = await workbookOf({ One: [['=1+1', '007', 'x'.repeat(40_000), 'a\u0001<b>']] });
  const files = unzipSync(new Uint8Array(await blob.arrayBuffer()));
  const [sheet, texts] = ['xl/worksheets/sheet1.xml', 'xl/sharedStrings.xml'].map((path) => strFromU8(files[path]));
  expect(sheet.match(/<c [^>]*t="s"/g)).toHaveLength(4);
  expect(sheet).not.toContain('<f>');
  expect(texts).toContain('>=1+1<');
  expect(texts).toContain('a&lt;b&gt;');
  expect(/x+…/.exec(texts)![0]).toHaveLength(32_767);
});
