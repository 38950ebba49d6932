import { EngineError, message, type Message } from '../issue.ts';
import type { Library } from './library.ts';
import { packageIdOf, type PackageContents } from './package.ts';
import { readArchive, type ReadOptions } from './reading/read-packages.ts';
import { parseReference, type PackageReference, type Registry } from './registry.ts';

export interface Dependencies {
  readonly packages: readonly PackageContents[];
  /** Those that could not be had, as `name#version`. */
  readonly failures: readonly { readonly reference: string; readonly what: Message }[];
}

export function checkedReference(reference: string): PackageReference {
  const parsed = parseReference(reference);
  if (!parsed) throw new EngineError(message('registry-bad-reference', { reference }));
  return parsed;
}

/** Downloads and reads `name#version`, without its dependencies. */
export async function fetchPackage(
  reference: string,
  registry: Registry,
  options: ReadOptions,
): Promise<PackageContents> {
  const wanted = checkedReference(reference);
  const { id, bytes } = await registry.download(wanted, options);
  return expectedPackage(id, await readArchive(id, bytes, options));
}

/** Checks that an archive holds the package that was asked for. */
export function expectedPackage(id: string, packages: readonly PackageContents[]): PackageContents {
  const found = packages.find(({ manifest }) => packageIdOf(manifest).toLowerCase() === id.toLowerCase());
  if (found) return found;
  const others = packages.map(({ manifest }) => packageIdOf(manifest)).join(', ');
  throw new EngineError(message('registry-other-package', { name: id, found: others }));
}

/**
 * Obtains what these packages need and the library lacks, and so on down. One that fails does not stop the others.
 * `obtain` may be `(reference) => fetchPackage(reference, registry, options)`.
 */
export async function gatherDependencies(
  roots: readonly PackageContents[],
  library: Library,
  obtain: (reference: string) => Promise<PackageContents>,
): Promise<Dependencies> {
  const queue = [...roots];
  const failures: { reference: string; what: Message }[] = [];
  const tried = new Set<string>();
  let loaded = library.with(...roots);
  for (const { manifest } of queue) {
    const info = loaded.package(packageIdOf(manifest));
    for (const reference of info ? loaded.missingDependencies(info) : []) {
      if (tried.has(reference)) continue;
      tried.add(reference);
      try {
        const contents = await obtain(reference);
        queue.push(contents);
        loaded = loaded.with(contents);
      } catch (error) {
        if (!(error instanceof EngineError)) throw error;
        failures.push({ reference, what: error.problem });
      }
    }
  }
  return { packages: queue.slice(roots.length), failures };
}
