import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDraft, saveDraft } from './draft-store.ts';
import { importDrafts, isWorkspace, parseWorkspace, readAllDrafts, writeWorkspace } from './workspace.ts';

const stored = readFileSync(new URL('fixtures/workspace-1.json', import.meta.url), 'utf8');

test('a workspace of the first format opens, and importing never overwrites or repeats a draft', async () => {
  expect(isWorkspace(stored)).toBe(true);
  const { drafts, packages } = parseWorkspace(stored);
  expect(JSON.parse(packages[0]!['package.json']!).name).toBe('example.wards');
  expect(await importDrafts(drafts)).toBe(2);
  expect(parseWorkspace(writeWorkspace(await readAllDrafts())).drafts).toEqual(drafts);
  expect(await importDrafts(drafts)).toBe(0);

  await saveDraft({ ...(await readDraft(drafts[0]!.id))!, text: 'mine' });
  expect(await importDrafts(drafts)).toBe(1);
  expect(await importDrafts(drafts)).toBe(0);
  expect(Object.fromEntries((await readAllDrafts()).map(({ name, text }) => [name, text]))).toEqual({
    Pesée: 'mine',
    'Pesée (2)': expect.stringContaining('61.50'),
    'Éloïse Exemple': expect.stringContaining('1970-01-01'),
  });
});

test('a workspace is known whatever the order of its keys, but not when a resource quotes one', () => {
  expect(isWorkspace('{"drafts": [], "format": "calque-workspace"}')).toBe(true);
  expect(isWorkspace(JSON.stringify({ resourceType: 'Basic', code: { text: stored } }))).toBe(false);
});

test.each([
  ['cut short', stored.slice(0, 300), 'damagedWorkspace'],
  ['with a draft that has no text', stored.replace('"text"', '"texte"'), 'damagedWorkspace'],
  ['of a later format', stored.replace('"version": 1', '"version": 2'), 'laterFormat'],
])('a workspace %s is refused whole', (_, text, reason) => {
  expect(() => parseWorkspace(text)).toThrow(expect.objectContaining({ reason }));
});
