import { expect, test } from 'vitest';
import { libraryWith } from '../../testing/library.ts';
import { codesAt, terminologyView } from './terminology.ts';

const parent = (valueCode: string) => [{ code: 'parent', valueCode }];
const library = libraryWith(
  {
    resourceType: 'CodeSystem',
    id: 'wards',
    url: 'urn:test:wards',
    status: 'draft',
    content: 'fragment',
    concept: [
      { code: 'neo', display: 'Néonatologie', property: parent('child') },
      { code: 'child', display: 'Pédiatrie', designation: [{ language: 'en', value: 'Paediatrics' }] },
      { code: 'a', property: parent('b') },
      { code: 'b', property: parent('a') },
    ],
  },
  {
    resourceType: 'ValueSet',
    id: 'open-wards',
    url: 'urn:test:open-wards',
    status: 'draft',
    compose: {
      include: [{ system: 'urn:test:wards' }],
      exclude: [{ system: 'urn:test:wards', concept: [{ code: 'a' }] }],
    },
  },
);

test('a code system is listed as a tree, cycles included, and names its value sets', () => {
  const { codes } = codesAt(library, 'CodeSystem', { id: 'wards' }, { language: 'en' });
  expect(codes.map(({ code, depth }) => `${depth} ${code}`)).toEqual(['0 child', '1 neo', '0 a', '1 b']);
  expect(codes[0]).toMatchObject({ display: 'Paediatrics', otherNames: [{ value: 'Pédiatrie' }] });
  expect(terminologyView(library, 'CodeSystem', { id: 'wards' }).valueSets).toMatchObject([{ id: 'open-wards' }]);
});

test('a value set is searched without accents, and says why it may hold more', () => {
  const page = codesAt(library, 'ValueSet', { id: 'open-wards' }, { filter: 'neonat' });
  expect(page).toMatchObject({ total: 1, codes: [{ code: 'neo' }], gaps: [{ why: { code: 'code-system-partial' } }] });
  expect(terminologyView(library, 'ValueSet', { id: 'open-wards' }).rules).toMatchObject([
    { isExclusion: false, listed: 0, system: { link: { id: 'wards' } } },
    { isExclusion: true, listed: 1 },
  ]);
});
