import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { expect, it } from 'vitest';
import { deleteStoredPackage, readStoredPackages, storePackage } from './package-store.ts';

const guide = (version, title = 'Guide') => ({
  manifest: { name: 'example.guide', version, title },
  resources: [{ resourceType: 'ValueSet', url: 'https://calque.test/codes', status: 'draft' }],
  examples: [{ path: 'example/a.json', text: '{ "value": 1.50 }' }],
  problems: [],
});

it('keeps versions side by side, and reports without deleting what it cannot read', async () => {
  for (const contents of [guide('1.0.0'), guide('2.0.0'), guide('2.0.0', 'Rebuilt'), guide('3.0.0')])
    await storePackage(contents);
  await deleteStoredPackage('example.guide#3.0.0');
  const database = await openDB('calque-packages');
  await database.put('packages', { id: 'later#1', format: 2, contents: {} });

  expect(await readStoredPackages()).toEqual({
    packages: [guide('1.0.0'), guide('2.0.0', 'Rebuilt')],
    unreadable: ['later#1'],
  });
  expect((await readStoredPackages('example.guide#1.0.0')).packages).toEqual([guide('1.0.0')]);
  expect(await database.count('packages')).toBe(3);
});

it('opens a package as format 1 stored it', async () => {
  await readStoredPackages();
  const resources = ['{"resourceType":"ValueSet","url":"https://calque.test/codes","status":"draft"}'];
  const database = await openDB('calque-packages');
  await database.put('packages', { id: 'example.guide#4.0.0', format: 1, contents: { ...guide('4.0.0'), resources } });
  expect((await readStoredPackages('example.guide#4.0.0')).packages).toEqual([guide('4.0.0')]);
});
