import { readFileSync } from 'node:fs';
import { BundledDefinitions } from '../fhir/packages/bundled.ts';
import { Library } from '../fhir/packages/library.ts';
import type { CanonicalResource } from '../fhir/packages/package.ts';

const read = (path: string): string => readFileSync(`public/definitions/${path}`, 'utf8');

/** The bundled definitions, read from disk, so nothing is ever pending but lazily imported modules. */
export const bundledLibrary = new Library(await BundledDefinitions.open(read));

/** The bundled definitions, plus these as one imported package. */
export function libraryWith(...resources: CanonicalResource[]): Library {
  return bundledLibrary.with({ manifest: { name: 'test', version: '1.0.0' }, resources, examples: [], problems: [] });
}
