import { definitionAsJson } from '../fhir/elements/convert.ts';
import { fetchPackage } from '../fhir/packages/dependencies.ts';
import { packageIdOf, type PackageContents } from '../fhir/packages/package.ts';
import { jsonSchemasOf } from '../fhir/packages/reading/json-schema.ts';
import { readPackages, sourceFromBlob, type ReadOptions } from '../fhir/packages/reading/read-packages.ts';
import type { PackageProgress } from '../fhir/packages/reading/task.ts';
import { PUBLIC_REGISTRIES, Registry } from '../fhir/packages/registry.ts';
import { mapTogether } from '../fhir/pending.ts';
import { shelve, withLibrary } from './library.ts';
import { storePackage } from './package-store.ts';

export type ImportProgress = Omit<PackageProgress, 'stage'> & { readonly stage: PackageProgress['stage'] | 'save' };
export type OnProgress = (progress: ImportProgress) => void;

export interface AddedPackage {
  readonly id: string;
  /** Its dependencies that are still to be added, as `name#version`. */
  readonly missing: readonly string[];
  /** Why the browser would not keep it; it is usable all the same. */
  readonly storeFailure: string | undefined;
}

/** Fetches what reading nearly any package needs, while the user is still choosing one. */
export async function prepare(): Promise<void> {
  const types = ['ElementDefinition', 'StructureDefinition', 'ValueSet', 'CodeSystem', 'ImplementationGuide'];
  await withLibrary(({ bundled }) => mapTogether(types, jsonSchemasOf(bundled)));
}

export function registryAt(url: string): Registry {
  return new Registry({ fetch: (...request) => fetch(...request), urls: url ? [url] : PUBLIC_REGISTRIES });
}

export async function addContents(contents: PackageContents): Promise<AddedPackage> {
  const id = packageIdOf(contents.manifest);
  const storeFailure = await storePackage(contents).then(() => undefined, String);
  await shelve(id, contents);
  const missing = await withLibrary((library) =>
    library.missingDependencies({ ...contents.manifest, id, origin: 'imported' }),
  );
  return { id, missing, storeFailure };
}

async function add(
  read: (options: ReadOptions) => Promise<PackageContents[]>,
  onProgress: OnProgress,
  signal: AbortSignal,
): Promise<AddedPackage[]> {
  const packages = await read(await withLibrary((library) => ({ library, definitionAsJson, onProgress, signal })));
  signal.throwIfAborted();
  onProgress({ stage: 'save', done: 0, total: undefined });
  return Promise.all(packages.map(addContents));
}

export function addFiles(
  files: readonly { readonly path: string; readonly file: Blob }[],
  onProgress: OnProgress,
  signal: AbortSignal,
): Promise<AddedPackage[]> {
  const sources = files.map(({ path, file }) => sourceFromBlob(path, file));
  return add((options) => readPackages(sources, options), onProgress, signal);
}

export function addFromRegistry(
  url: string,
  reference: string,
  onProgress: OnProgress,
  signal: AbortSignal,
): Promise<AddedPackage[]> {
  return add(async (options) => [await fetchPackage(reference, registryAt(url), options)], onProgress, signal);
}
