import { EngineError, message } from '../issue.ts';
import { indexOf, type PackageIndex } from './artefacts.ts';
import type { BundledDefinitions } from './bundled.ts';
import { compareVersions, isAbsoluteUri, splitCanonical, versionMatches } from './canonical.ts';
import { elementTextsOf, type ElementTexts } from './element-texts.ts';
import { packageIdOf } from './package.ts';
import type { CanonicalResource, CanonicalType, Located, PackageContents } from './package.ts';
import type { PackageExample, PackageInfo, ResourceOf } from './package.ts';

interface Candidate<Resource = CanonicalResource> extends Located<Resource> {
  readonly superseded?: boolean;
}

const UNRELATED = 1000;

function isOfType<Type extends CanonicalType>(type: Type) {
  return (candidate: Candidate): candidate is Candidate<ResourceOf<Type>> => candidate.resource.resourceType === type;
}

const versionOf = ({ resource }: Candidate): string | undefined => resource.version;

/**
 * Every definition in reach: the bundled ones and the user's packages. It never changes, so whatever is derived from
 * it can be cached. Any method that looks something up may throw `Pending`.
 */
export class Library {
  readonly bundled: BundledDefinitions;
  readonly imported: readonly PackageContents[];
  /** Imported packages first. A bundled package is left out when the same version is imported. */
  readonly packages: readonly PackageInfo[];
  private readonly contents = new Map<string, PackageContents>();
  private readonly bundledPackages: ReadonlyMap<string, PackageInfo>;
  private readonly importedByUrl = new Map<string, Candidate[]>();
  private readonly distances = new Map<PackageInfo, ReadonlyMap<string, number>>();
  private readonly indexes = new Map<string, PackageIndex>();

  /** Of two imported packages with the same name and version, the later is kept. */
  constructor(bundled: BundledDefinitions, imported: readonly PackageContents[] = []) {
    this.bundled = bundled;
    this.bundledPackages = new Map(bundled.manifest.packages.map((info) => [info.id, info]));
    for (const contents of imported) this.contents.set(packageIdOf(contents.manifest), contents);
    this.imported = [...this.contents.values()];
    const infos = [...this.contents].map(([id, { manifest, resources }]) => {
      const info: PackageInfo = { ...manifest, id, origin: 'imported' };
      for (const resource of resources) {
        const url = resource.url ?? '';
        this.importedByUrl.set(url, [...(this.importedByUrl.get(url) ?? []), { resource, package: info }]);
      }
      return info;
    });
    this.packages = [...infos, ...bundled.manifest.packages.filter(({ id }) => !this.contents.has(id))];
  }

  with(...packages: readonly PackageContents[]): Library {
    return new Library(this.bundled, [...this.imported, ...packages]);
  }

  without(packageId: string): Library {
    const kept = this.imported.filter(({ manifest }) => packageIdOf(manifest) !== packageId);
    return new Library(this.bundled, kept);
  }

  package(id: string | undefined): PackageInfo | undefined {
    return this.packages.find((info) => info.id === id);
  }

  /** Every loaded version of a canonical, best first: see `resolve`. */
  versions<Type extends CanonicalType>(type: Type, url: string, from?: PackageInfo): Located<ResourceOf<Type>>[] {
    const bundled = this.bundled.withUrl(type, url).flatMap((entry): Candidate[] => {
      const info = this.bundledPackages.get(entry.package);
      return info ? [{ ...entry, package: info }] : [];
    });
    const candidates = [...(this.importedByUrl.get(url) ?? []), ...bundled].filter(isOfType(type));
    if (candidates.length < 2) return candidates;
    // HL7's own packages know nothing of the user's, so they do not hold on to their own copies.
    const distances = from && from.origin !== 'standard' ? this.distancesFrom(from) : undefined;
    const distance = ({ package: { id } }: Candidate): number => distances?.get(id) ?? UNRELATED;
    const isImported = (candidate: Candidate): number => Number(candidate.package.origin === 'imported');
    return candidates.sort(
      (left, right) =>
        Number(left.superseded ?? false) - Number(right.superseded ?? false) ||
        distance(left) - distance(right) ||
        isImported(right) - isImported(left) ||
        compareVersions(versionOf(right), versionOf(left)),
    );
  }

  /**
   * Looks in the package that mentions the canonical, then in its dependencies, then takes the newest, the user's
   * packages first. When the version asked for is not loaded, another stands in.
   */
  resolve<Type extends CanonicalType>(
    type: Type,
    canonical: string,
    from?: PackageInfo,
  ): Located<ResourceOf<Type>> | undefined {
    return this.resolveExact(type, canonical, from) ?? this.versions(type, splitCanonical(canonical).url, from)[0];
  }

  /** Like `resolve`, but no other version stands in. */
  resolveExact<Type extends CanonicalType>(
    type: Type,
    canonical: string,
    from?: PackageInfo,
  ): Located<ResourceOf<Type>> | undefined {
    const { url, version } = splitCanonical(canonical);
    const candidates = this.versions(type, url, from);
    if (version === undefined) return candidates[0];
    return (
      candidates.find((candidate) => versionOf(candidate) === version) ??
      candidates.find((candidate) => versionMatches(version, versionOf(candidate)))
    );
  }

  /** Finds what a user names: a canonical URL, an id or a name, with or without `|version`. Throws if ambiguous. */
  find<Type extends CanonicalType>(
    type: Type,
    reference: string,
    from?: PackageInfo,
  ): Located<ResourceOf<Type>> | undefined {
    const { url: alias, version } = splitCanonical(reference);
    if (isAbsoluteUri(alias) || this.importedByUrl.has(alias)) return this.resolveExact(type, reference, from);
    const found = this.urlsNamed(type, alias).flatMap(
      (url) => this.resolveExact(type, version === undefined ? url : `${url}|${version}`, from) ?? [],
    );
    const preferences: ((candidate: Candidate) => boolean)[] = [
      (candidate) => candidate.package.id === from?.id,
      // `Patient` is the resource, even when a guide gives that name to its profile.
      ({ resource }) =>
        resource.id === alias &&
        'derivation' in resource &&
        resource.derivation === 'specialization' &&
        resource.kind !== 'logical',
      (candidate) => candidate.package.origin === 'imported',
      ({ resource }) => resource.id === alias,
    ];
    const best = preferences.reduce((kept, prefer) => (kept.some(prefer) ? kept.filter(prefer) : kept), found);
    if (best.length < 2) return best[0];
    const candidates = best.map(({ resource }) => resource.url).join(', ');
    throw new EngineError(message('profile-ambiguous', { profile: reference, candidates }));
  }

  /** The URLs of the definitions that have this id or name, the user's first. */
  urlsNamed(type: CanonicalType, alias: string): string[] {
    const imported = [...this.importedByUrl]
      .filter(([, found]) => found.some(({ resource }) => resource.id === alias || resource.name === alias))
      .map(([url]) => url);
    return [...new Set([...imported, ...this.bundled.urlsNamed(type, alias)])];
  }

  /** The loaded package that best meets a dependency: the version asked for, or else the newest. */
  dependency(name: string, version: string): PackageInfo | undefined {
    const named = this.packages
      .filter((info) => info.name === name)
      .sort((left, right) => compareVersions(right.version, left.version));
    return named.find((info) => versionMatches(version, info.version)) ?? named[0];
  }

  /** The dependencies, as `name#version`, that are absent or only restated in part. */
  missingDependencies(info: PackageInfo): string[] {
    return Object.entries(info.dependencies ?? {})
      .filter(([name, version]) => {
        const found = this.dependency(name, version);
        if (found?.origin === 'standard') return false;
        if (!found || !versionMatches(version, found.version)) return true;
        return found.origin === 'restated' && info.origin === 'imported';
      })
      .map(([name, version]) => `${name}#${version}`);
  }

  index(packageId: string): PackageIndex {
    const contents = this.contents.get(packageId);
    if (!contents)
      return this.bundledPackages.has(packageId) ? this.bundled.index(packageId) : { artefacts: [], examples: [] };
    const index = this.indexes.get(packageId) ?? indexOf(contents);
    this.indexes.set(packageId, index);
    return index;
  }

  elementTexts(packageId: string): ElementTexts[] {
    const contents = this.contents.get(packageId);
    if (contents) return elementTextsOf(contents.resources);
    return this.bundledPackages.has(packageId) ? this.bundled.elementTexts(packageId) : [];
  }

  example(packageId: string, path: string): PackageExample | undefined {
    const contents = this.contents.get(packageId);
    if (contents) return contents.examples.find((example) => example.path === path);
    return this.bundledPackages.has(packageId) ? this.bundled.example(packageId, path) : undefined;
  }

  private distancesFrom(start: PackageInfo): ReadonlyMap<string, number> {
    const known = this.distances.get(start);
    if (known) return known;
    const distances = new Map([[start.id, 0]]);
    const queue = [start];
    for (const info of queue) {
      for (const [name, version] of Object.entries(info.dependencies ?? {})) {
        const found = this.dependency(name, version);
        if (!found || distances.has(found.id)) continue;
        distances.set(found.id, (distances.get(info.id) ?? 0) + 1);
        queue.push(found);
      }
    }
    this.distances.set(start, distances);
    return distances;
  }
}
