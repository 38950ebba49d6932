import { existsSync, statSync } from 'node:fs';
import { definitionAsJson } from '../fhir/elements/convert.ts';
import { EngineError, message, type Message } from '../fhir/issue.ts';
import { checkedReference, expectedPackage, gatherDependencies } from '../fhir/packages/dependencies.ts';
import type { Library } from '../fhir/packages/library.ts';
import { packageIdOf, type PackageContents } from '../fhir/packages/package.ts';
import { mayMatter } from '../fhir/packages/reading/layout.ts';
import { readArchive, readPackages, type ReadOptions } from '../fhir/packages/reading/read-packages.ts';
import type { PackageProgress } from '../fhir/packages/reading/task.ts';
import { parseReference, PUBLIC_REGISTRIES, Registry } from '../fhir/packages/registry.ts';
import { fetchWithProxy } from './network.ts';
import { PackageCache } from './package-cache.ts';
import { fileSource, folderSources } from './sources.ts';

export interface LoadOptions {
  /** Replaces the public registries. */
  readonly registry?: string;
  /** Replaces the shared package cache. */
  readonly cache?: string;
  readonly signal?: AbortSignal;
  readonly onDownload?: (reference: string, progress: PackageProgress) => void;
}

export interface LoadedPackages {
  readonly library: Library;
  /** What was skipped, mended or not found. The subject is a package, or a file in one. */
  readonly notices: readonly { readonly subject: string; readonly what: Message }[];
}

const looksLikePackageName = (source: string): boolean =>
  /^[a-z][\w-]*(\.[a-z][\w-]*){2,}$/.test(source) && !mayMatter(source);

const isLocal = ({ manifest }: PackageContents): boolean => manifest.name.startsWith('local.');

/** Two folders with no manifest may have the same name, and neither should replace the other. */
function withDistinctNames(packages: readonly PackageContents[]): PackageContents[] {
  return packages.map((contents, position) => {
    const { manifest } = contents;
    const isTaken =
      isLocal(contents) && packages.slice(0, position).some((other) => other.manifest.name === manifest.name);
    return isTaken ? { ...contents, manifest: { ...manifest, name: `${manifest.name}-${position + 1}` } } : contents;
  });
}

class Loader {
  readonly notices: { subject: string; what: Message }[] = [];
  private readonly options: LoadOptions;
  private readonly reading: ReadOptions;
  private readonly cache: PackageCache;

  constructor(library: Library, options: LoadOptions) {
    this.options = options;
    this.reading = { library, definitionAsJson, signal: options.signal };
    this.cache = new PackageCache(options.cache);
  }

  async fromDisk(paths: readonly string[]): Promise<PackageContents[]> {
    const name = paths.find((path) => looksLikePackageName(path) && !existsSync(path));
    if (name) throw new EngineError(message('package-path-needs-version', { name }));
    const folders = paths.filter((path) => statSync(path).isDirectory());
    const files = paths.filter((path) => !folders.includes(path)).map((path) => fileSource(path));
    const packages: PackageContents[] = [];
    for (const folder of folders) packages.push(...(await this.fromFolder(folder)));
    if (files.length > 0) packages.push(...(await readPackages(files, this.reading)));
    return withDistinctNames(packages);
  }

  async fromCache(reference: string): Promise<PackageContents> {
    const folder = this.cache.find(checkedReference(reference));
    const [contents] = folder ? await this.fromFolder(folder) : [];
    if (!contents) throw new EngineError(message('package-not-cached', { name: reference }));
    return contents;
  }

  /** Only `latest` asks the registry although the cache has a match; when that fails, the cache will do. */
  async fromCacheOrRegistry(reference: string): Promise<PackageContents> {
    const { registry: url, signal, onDownload } = this.options;
    const registry = new Registry({ fetch: fetchWithProxy, urls: url ? [url] : PUBLIC_REGISTRIES });
    let wanted = checkedReference(reference);
    if (wanted.version === 'latest') {
      const version = await registry.resolve(wanted, { signal }).catch((error: unknown) => {
        if (!(error instanceof EngineError) || !this.cache.find(wanted)) throw error;
        this.notices.push({ subject: reference, what: error.problem });
        return 'latest';
      });
      wanted = { ...wanted, version };
    }
    if (this.cache.find(wanted)) return this.fromCache(`${wanted.name}#${wanted.version}`);
    const { id, bytes } = await registry.download(wanted, {
      signal,
      onProgress: (progress) => onDownload?.(reference, progress),
    });
    const contents = expectedPackage(id, await readArchive(id, bytes, this.reading));
    await this.cache.store(id, bytes).catch((error: Error) => {
      this.notices.push({ subject: id, what: message('package-not-stored', { reason: error.message }) });
    });
    return contents;
  }

  private async fromFolder(folder: string): Promise<PackageContents[]> {
    const sources = folderSources(folder);
    if (sources.length === 0) throw new EngineError(message('package-empty', { source: folder }));
    return readPackages(sources, this.reading);
  }
}

/**
 * Adds packages given as paths or as `name#version`. Only a name leads to the network, for that package and its
 * dependencies; the dependencies of the others are taken from the cache if they are there.
 */
export async function loadPackages(
  base: Library,
  sources: readonly string[],
  options: LoadOptions = {},
): Promise<LoadedPackages> {
  const loader = new Loader(base, options);
  const isName = (source: string): boolean =>
    source.includes('#') && !existsSync(source) && Boolean(parseReference(source));
  const local = await loader.fromDisk(sources.filter((source) => !isName(source)));
  const named: PackageContents[] = [];
  for (const name of new Set(sources.filter(isName))) {
    const isBundled = base.package(name)?.origin === 'standard';
    if (!isBundled) named.push(await loader.fromCacheOrRegistry(name));
  }
  let library = base.with(...named, ...local);
  const downloaded = await gatherDependencies(named, library, (reference) => loader.fromCacheOrRegistry(reference));
  library = library.with(...downloaded.packages);
  const cached = await gatherDependencies(local, library, (reference) => loader.fromCache(reference));
  const problems = [...named, ...local].flatMap((contents) =>
    contents.problems.map(({ path, what }) => ({
      subject: isLocal(contents) ? path : `${packageIdOf(contents.manifest)}/${path}`,
      what,
    })),
  );
  const missing = [...downloaded.failures, ...cached.failures].map(({ reference, what }) => ({
    subject: reference,
    what:
      what.code === 'package-not-cached'
        ? message('dependency-not-given', { name: reference })
        : message('dependency-failed', { reason: what }),
  }));
  return { library: library.with(...cached.packages), notices: [...loader.notices, ...problems, ...missing] };
}
