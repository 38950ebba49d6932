import type { ElementDefinition, StructureDefinition } from 'fhir/r4';
import { EngineError, message } from '../issue.ts';
import { memoised } from '../memo.ts';
import { CORE_STRUCTURES, typeUrl, unversioned } from '../packages/canonical.ts';
import type { Library } from '../packages/library.ts';
import type { Located, PackageInfo } from '../packages/package.ts';
import { mapTogether } from '../pending.ts';
import { generateElements, type GeneratedElements, type SnapshotProblem } from './generator.ts';

type Profile = Located<StructureDefinition>;

/** Logical models derive from `Base`, which R4 does not define. It has no element. */
export const isBase = (canonical: string): boolean => unversioned(canonical) === `${CORE_STRUCTURES}Base`;

/** The snapshots of a library's profiles. Any method may throw `Pending`. */
export class Snapshots {
  private readonly library: Library;
  private readonly generated = new WeakMap<StructureDefinition, GeneratedElements>();
  private readonly underWay: StructureDefinition[] = [];

  constructor(library: Library) {
    this.library = library;
  }

  /** The published snapshot, or else a generated one. */
  elementsOf(profile: Profile): readonly ElementDefinition[] {
    const published = profile.resource.snapshot?.element;
    return published?.length ? published : this.generate(profile).elements;
  }

  /** The profile with a snapshot made from its differential. Throws an `EngineError` if its base is out of reach. */
  regenerate(profile: Profile): { definition: StructureDefinition; problems: readonly SnapshotProblem[] } {
    const { resource } = profile;
    // The roots of the type hierarchy have nothing to be generated from.
    if (!resource.baseDefinition && resource.snapshot) return { definition: resource, problems: [] };
    const { elements, problems } = this.generate(profile);
    const { differential, ...header } = resource;
    return { definition: { ...header, snapshot: { element: elements }, differential }, problems };
  }

  generate(profile: Profile): GeneratedElements {
    const { resource } = profile;
    const known = this.generated.get(resource);
    if (known) return known;
    const name = resource.name ?? resource.url;
    if (this.underWay.includes(resource)) {
      const chain = [...this.underWay.slice(this.underWay.indexOf(resource)), resource]
        .map(({ url }) => url)
        .join(' → ');
      throw new EngineError(message('snapshot-circular', { profile: name, chain }));
    }
    if (
      typeof resource.type !== 'string' ||
      resource.differential?.element?.some(({ path }) => typeof path !== 'string')
    ) {
      throw new EngineError(message('snapshot-malformed', { profile: name }));
    }
    this.underWay.push(resource);
    try {
      this.preload(profile);
      const generated = generateElements(resource, this.baseElements(profile), {
        elementsOf: (canonical) => this.usedElements(canonical, profile.package),
        isA: (type, ancestor) => this.isA(type, ancestor, profile.package),
      });
      this.generated.set(resource, generated);
      return generated;
    } finally {
      this.underWay.pop();
    }
  }

  /** The parent; a profile that re-issues a URL derives from the other version, not from itself. */
  baseOf({ resource, package: from }: Profile): Profile | undefined {
    const { baseDefinition } = resource;
    if (baseDefinition === undefined) return undefined;
    const base = this.library.resolve('StructureDefinition', baseDefinition, from);
    if (base?.resource !== resource) return base;
    return (
      this.library.versions('StructureDefinition', resource.url, from).find((other) => other.resource !== resource) ??
      base
    );
  }

  isA(type: string, ancestor: string, from?: PackageInfo): boolean {
    const wanted = typeUrl(ancestor);
    const seen = new Set<string>();
    let url: string | undefined = typeUrl(type);
    while (url !== undefined && url !== wanted && !seen.has(url)) {
      seen.add(url);
      const parent: string | undefined = this.library.resolve('StructureDefinition', url, from)?.resource
        .baseDefinition;
      url = parent && unversioned(parent);
    }
    return url === wanted || isBase(wanted);
  }

  private preload({ resource, package: from }: Profile): void {
    const extensions = (resource.differential?.element ?? []).flatMap(
      ({ type }) => (type?.[0]?.code === 'Extension' && type[0].profile) || [],
    );
    mapTogether([resource.baseDefinition ?? '', ...extensions].filter(Boolean), (url) =>
      this.library.resolve('StructureDefinition', url, from),
    );
  }

  private baseElements(profile: Profile): readonly ElementDefinition[] {
    const { baseDefinition, name, url } = profile.resource;
    const base = this.baseOf(profile);
    if (base) return this.elementsOf(base);
    if (baseDefinition === undefined || isBase(baseDefinition)) return [];
    throw new EngineError(message('snapshot-base-missing', { profile: name ?? url, base: baseDefinition }));
  }

  /** A type or profile that cannot be had, for whatever reason, leaves the profile that uses it usable. */
  private usedElements(canonical: string, from: PackageInfo): readonly ElementDefinition[] | undefined {
    const used = this.library.resolve('StructureDefinition', canonical, from);
    try {
      return used && this.elementsOf(used);
    } catch (error) {
      if (error instanceof EngineError && error.problem.code.startsWith('snapshot-')) return undefined;
      throw error;
    }
  }
}

export const snapshotsOf = memoised((library: Library) => new Snapshots(library));
