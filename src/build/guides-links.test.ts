import type { ElementDefinition } from 'fhir/r4';
import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CANONICAL_TYPES, type CanonicalResource } from '../fhir/packages/package.ts';
import { bundledLibrary } from '../testing/library.ts';
import { readGuides } from './sources.ts';

const elementsOf = (resource: CanonicalResource | undefined): ElementDefinition[] =>
  resource?.resourceType === 'StructureDefinition' ? (resource.differential?.element ?? []) : [];

function canonicalsIn(resource: CanonicalResource): (string | undefined)[] {
  if (resource.resourceType === 'ValueSet')
    return resource.compose?.include.flatMap(({ system, valueSet = [] }) => [system, ...valueSet]) ?? [];
  return elementsOf(resource).flatMap(({ binding, type = [] }) => [
    binding?.valueSet,
    ...type.flatMap(({ profile = [], targetProfile = [] }) => [...profile, ...targetProfile]),
  ]);
}

describe.each(readGuides('profiles'))('$info.id', ({ info, resources }) => {
  it('names its folder and its files after what they hold', () => {
    const folder = `profiles/${info.name}-${info.version}`;
    const paths = resources.map(({ resourceType, id }) => `${folder}/${resourceType}-${id}.json`);
    expect(paths.filter((path) => !existsSync(path))).toEqual([]);
  });

  it('holds no snapshot', () => {
    expect(resources.filter((resource) => 'snapshot' in resource).map(({ id }) => id)).toEqual([]);
  });

  it('depends only on bundled packages', () => {
    expect(bundledLibrary.missingDependencies(info)).toEqual([]);
  });

  it('names a supplier for exactly the canonicals that are not bundled', () => {
    const mentioned = new Set(resources.flatMap(canonicalsIn).filter((url) => url !== undefined));
    const absent = [...mentioned].filter((url) => !CANONICAL_TYPES.some((type) => bundledLibrary.resolve(type, url)));
    expect(Object.keys(info.calque?.suppliers ?? {}).sort()).toEqual(absent.sort());
  });

  it('attaches each note to an element of a differential', () => {
    for (const [id, notes] of Object.entries(info.calque?.notes ?? {})) {
      const elements = elementsOf(resources.find((resource) => resource.id === id)).map((element) => element.id);
      for (const { element = elements[0] } of notes) expect(elements, id).toContain(element);
    }
  });
});
