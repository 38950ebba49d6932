import { structuresOf, type Structure } from '../fhir/elements/structure.ts';
import type { Library } from '../fhir/packages/library.ts';
import { bundledLibrary } from './library.ts';

export const DEPTHS = ['required', 'must-support', 'all'] as const;

/** The profiles, extensions, types and models of a package that can have an instance. */
export function structuresIn(library: Library, packageId: string): Structure[] {
  const from = library.package(packageId);
  if (!from) throw new Error(`${packageId} is not loaded`);
  return library
    .index(packageId)
    .artefacts.filter(({ resourceType, abstract }) => resourceType === 'StructureDefinition' && !abstract)
    .flatMap(({ url }) => structuresOf(library).usable(library.resolve('StructureDefinition', url, from)) ?? [])
    .filter(({ definition }) => definition.kind !== 'primitive-type');
}

/** Those of the guides under `profiles/`. */
export const guideStructures = (): Structure[] =>
  bundledLibrary.packages.filter(({ calque }) => calque).flatMap(({ id }) => structuresIn(bundledLibrary, id));
