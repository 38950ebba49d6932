import type { ElementDefinition, StructureDefinition } from 'fhir/r4';
import { EngineError, message } from '../issue.ts';
import { cached, memoised } from '../memo.ts';
import { CORE_STRUCTURES, typeUrl } from '../packages/canonical.ts';
import type { Library } from '../packages/library.ts';
import type { Located, PackageInfo } from '../packages/package.ts';
import { draftsOf } from '../snapshot/draft.ts';
import { stepsOfElements, type Step } from '../snapshot/element-ids.ts';
import type { SnapshotProblem } from '../snapshot/generator.ts';
import { snapshotsOf } from '../snapshot/snapshots.ts';
import { isConstraint } from '../snapshot/type-codes.ts';
import { ElementNode } from './element-node.ts';

function stepInto(parent: ElementNode | undefined, { name, sliceName }: Step): ElementNode | undefined {
  const child = parent?.ownChildren.length ? parent.child(name) : undefined;
  const wanted = sliceName ?? (child?.typeNamed(name) ? name : undefined);
  if (wanted === undefined) return child;
  return (
    child?.subtree().find((node) => node.parent === parent && node.sliceName === wanted) ??
    (sliceName ? undefined : child)
  );
}

/** A StructureDefinition compiled into its element tree. */
export class Structure {
  readonly library: Library;
  /** As published: it may have no snapshot. */
  readonly definition: StructureDefinition;
  readonly package: PackageInfo;
  readonly url: string;
  readonly version: string | undefined;
  readonly name: string;
  readonly type: string;
  readonly isConstraint: boolean;
  readonly root: ElementNode;
  private readonly resolved = new Map<string, Structure | null>();
  private byId: Map<string, ElementNode> | undefined;
  private differentials: Map<ElementNode, ElementDefinition> | undefined;
  private lineageCache: readonly Structure[] | undefined;

  constructor(library: Library, located: Located<StructureDefinition>) {
    const { resource } = located;
    this.library = library;
    this.definition = resource;
    this.package = located.package;
    this.url = resource.url;
    this.version = resource.version;
    this.name = resource.name ?? resource.id ?? resource.url;
    this.type = resource.type;
    const { root } = draftsOf(snapshotsOf(library).elementsOf(located));
    if (!root) throw new EngineError(message('snapshot-malformed', { profile: this.name }));
    this.isConstraint = isConstraint(resource);
    this.root = new ElementNode(this, root);
  }

  /** The snapshot's rows, in order. */
  get elements(): ElementNode[] {
    return this.root.subtree();
  }

  element(id: string): ElementNode | undefined {
    this.byId ??= new Map(this.elements.map((element) => [element.id, element]));
    return this.byId.get(id);
  }

  /** What was wrong with the differential, if the snapshot had to be generated. */
  get problems(): readonly SnapshotProblem[] {
    return this.definition.snapshot?.element?.length ? [] : snapshotsOf(this.library).generate(this.located).problems;
  }

  get located(): Located<StructureDefinition> {
    return { resource: this.definition, package: this.package };
  }

  get parent(): Structure | undefined {
    return this.lineage[1];
  }

  /** This structure, then each of its loaded ancestors. */
  get lineage(): readonly Structure[] {
    if (this.lineageCache) return this.lineageCache;
    const lineage = new Set<Structure>([this]);
    for (const structure of lineage) {
      const parent = structuresOf(this.library).usable(snapshotsOf(this.library).baseOf(structure.located));
      if (parent) lineage.add(parent);
    }
    return (this.lineageCache = [...lineage]);
  }

  /** Whether this is the type or profile of that name or URL, or derives from it. */
  isA(typeOrUrl: string): boolean {
    const url = typeUrl(typeOrUrl);
    return this.url === url || this.lineage.some((structure) => structure.url === url);
  }

  /** A structure that this one mentions; undefined if it is not loaded, or cannot be compiled. */
  resolve(canonical: string): Structure | undefined {
    const find = (): Structure | null => structuresOf(this.library).usable(this.locate(canonical)) ?? null;
    return cached(this.resolved, canonical, find) ?? undefined;
  }

  private locate(canonical: string): Located<StructureDefinition> | undefined {
    if (!canonical.startsWith('#')) return this.library.resolve('StructureDefinition', canonical, this.package);
    const resource = this.definition.contained?.find(
      (inner): inner is StructureDefinition =>
        inner.resourceType === 'StructureDefinition' && inner.id === canonical.slice(1),
    );
    return resource && { resource, package: this.package };
  }

  typeNamed(code: string): Structure | undefined {
    return code.includes(':') ? this.resolve(code) : structuresOf(this.library).type(code);
  }

  differentialOf(element: ElementNode): ElementDefinition | undefined {
    if (!this.differentials) {
      const changes = this.definition.differential?.element ?? [];
      this.differentials = new Map(
        stepsOfElements(changes).flatMap((steps, position) => {
          const [target, change] = [steps.slice(1).reduce(stepInto, this.root), changes[position]];
          return target && change ? [[target, change] as const] : [];
        }),
      );
    }
    return this.differentials.get(element);
  }
}

/** The compiled structures of a library. Any method may throw `Pending`. */
export class Structures {
  readonly library: Library;
  private readonly compiled = new WeakMap<StructureDefinition, Structure>();
  private readonly types = new Map<string, Structure>();

  constructor(library: Library) {
    this.library = library;
  }

  /** Throws an `EngineError` if the profile has no snapshot and none can be generated. */
  of(located: Located<StructureDefinition>): Structure {
    const structure = this.compiled.get(located.resource) ?? new Structure(this.library, located);
    this.compiled.set(located.resource, structure);
    return structure;
  }

  /** Like `of`, but undefined for a profile that cannot be compiled. */
  usable(located: Located<StructureDefinition> | undefined): Structure | undefined {
    try {
      return located && this.of(located);
    } catch (error) {
      if (error instanceof EngineError && error.problem.code.startsWith('snapshot-')) return undefined;
      throw error;
    }
  }

  /** The profile that a user names by URL, id or name. Throws an `EngineError` that says why there is none. */
  find(reference: string, from?: PackageInfo): Structure {
    const located = this.library.find('StructureDefinition', reference, from);
    if (!located) throw new EngineError(message('profile-not-found', { profile: reference }));
    return this.of(located);
  }

  /** A core type, such as `Patient` or `string`. */
  type(code: string): Structure | undefined {
    const known = this.types.get(code);
    if (known) return known;
    const located = this.library.versions('StructureDefinition', CORE_STRUCTURES + code);
    const structure = this.usable(located.find((candidate) => candidate.package.origin === 'standard') ?? located[0]);
    if (structure) this.types.set(code, structure);
    return structure;
  }
}

export const structuresOf = memoised((library: Library) => new Structures(library));
