import { describe, expect, it } from 'vitest';
import { isRecord } from '../fhir/json.ts';
import { CORE_STRUCTURES } from '../fhir/packages/canonical.ts';
import { translationOf } from '../fhir/packages/extensions.ts';
import { CORE_PACKAGE } from '../fhir/packages/package.ts';
import { bundledLibrary } from '../testing/library.ts';
import { CORE_SHORTS } from './enrich.ts';
import { withFrenchTypography } from './french-typography.js';
import { readGuides, readJsonFiles } from './sources.ts';

const PROSE = /^(title|description|purpose|label|short|definition|comment|requirements|meaningWhenMissing|human)$/;
const guides = readGuides('profiles');

const isSoundFrench = (text: string | undefined): boolean => !!text && withFrenchTypography(text) === text;

/** The paths of the prose that has no French, or French with the wrong typography. */
function badlyTranslated(value: unknown, path: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => badlyTranslated(item, `${path}[${index}]`));
  if (!isRecord(value)) return [];
  return Object.entries(value).flatMap(([key, child]) => {
    if (!PROSE.test(key)) return badlyTranslated(child, `${path}.${key}`);
    const companion = value[`_${key}`];
    return isRecord(companion) && isSoundFrench(translationOf(companion, 'fr')) ? [] : [`${path}.${key}`];
  });
}

it('finds prose that has no translation, however deep', () => {
  const element = { path: 'Patient.gender', binding: { description: 'Sex' } };
  expect(badlyTranslated({ element: [element] }, 'profile')).toEqual(['profile.element[0].binding.description']);
});

describe.each(guides)('$info.id', ({ info, resources }) => {
  it('gives every definition a title and a description', () => {
    const bare = resources.filter((resource) => !('title' in resource && resource.description));
    expect(bare.map(({ id }) => id)).toEqual([]);
  });

  it('has French for all the prose of its definitions', () => {
    expect(resources.flatMap((resource) => badlyTranslated(resource, resource.id ?? ''))).toEqual([]);
  });

  it('has its title, description and notes in both languages', () => {
    const { title, description, notes = {} } = info.calque ?? {};
    const texts = [title, description, ...Object.values(notes).flat()];
    expect(texts.filter((text) => !text?.en || !isSoundFrench(text.fr))).toEqual([]);
  });
});

describe('the French shorts of R4', () => {
  const shorts = new Map<string, Record<string, string>>(
    readJsonFiles(CORE_SHORTS).map(({ path, text }) => [path.replace('.json', ''), JSON.parse(text)]),
  );

  it('cover every data type, and every resource that a guide profiles', () => {
    const isDataType = (name: string): boolean => {
      const { kind, derivation } = bundledLibrary.resolve('StructureDefinition', name)?.resource ?? {};
      return (kind === 'primitive-type' || kind === 'complex-type') && derivation !== 'constraint';
    };
    const dataTypes = bundledLibrary
      .index(`${CORE_PACKAGE}#4.0.1`)
      .artefacts.map(({ url }) => url)
      .filter((url) => url.startsWith(CORE_STRUCTURES) && isDataType(url))
      .map((url) => url.slice(CORE_STRUCTURES.length));
    const profiled = guides
      .flatMap(({ resources }) => resources)
      .flatMap((resource) => (resource.resourceType === 'StructureDefinition' ? [resource] : []))
      .flatMap(({ kind, type }) => (kind === 'resource' ? [type] : []));
    expect(dataTypes).toEqual(expect.arrayContaining(['Element', 'Dosage', 'string']));
    expect([...dataTypes, ...profiled, 'Resource', 'DomainResource'].filter((type) => !shorts.has(type))).toEqual([]);
  });

  it.each([...shorts])('cover exactly the elements that %s defines', (type, french) => {
    const { differential } = bundledLibrary.resolve('StructureDefinition', CORE_STRUCTURES + type)?.resource ?? {};
    const described = differential?.element.filter(({ short }) => short !== undefined);
    expect(Object.keys(french)).toEqual(described?.map(({ id }) => id));
    expect(Object.values(french).filter((text) => !isSoundFrench(text))).toEqual([]);
  });
});
