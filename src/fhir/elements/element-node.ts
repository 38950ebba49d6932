import type { ElementDefinition, ElementDefinitionType } from 'fhir/r4';
import type { RuleSource } from '../issue.ts';
import { choiceOf, type ChoiceValue } from '../json.ts';
import { extensionOf } from '../packages/extensions.ts';
import { maxOf, type Draft } from '../snapshot/draft.ts';
import { choiceName, typeCodeOf } from '../snapshot/type-codes.ts';
import type { Structure } from './structure.ts';

export interface ElementType {
  /** A FHIR type name, or the URL of a logical model. Never a FHIRPath system type. */
  readonly code: string;
  readonly profiles: readonly string[];
  readonly targetProfiles: readonly string[];
  readonly definition: ElementDefinitionType;
}

function typesOf({ type = [], base, path }: ElementDefinition): ElementType[] {
  // R4 declares a resource's id as a string, though it means an id.
  const isResourceId = (base?.path ?? path) === 'Resource.id';
  return type.map((definition) => ({
    code: isResourceId ? 'id' : typeCodeOf(definition),
    profiles: definition.profile ?? [],
    targetProfiles: definition.targetProfile ?? [],
    definition,
  }));
}

/** One row of a snapshot, in its tree. A method that leaves the snapshot may throw `Pending`. */
export class ElementNode {
  readonly structure: Structure;
  readonly definition: ElementDefinition;
  /** The element that holds this one; a slice has the parent of the element that it slices. */
  readonly parent: ElementNode | undefined;
  /** For a slice, the element or slice that it slices. */
  readonly sliced: ElementNode | undefined;
  readonly id: string;
  /** Such as `value[x]`. */
  readonly name: string;
  /** Such as `value`. */
  readonly stem: string;
  readonly sliceName: string | undefined;
  readonly min: number;
  /** `Infinity` for `*`. */
  readonly max: number;
  readonly types: readonly ElementType[];
  readonly fixed: ChoiceValue | undefined;
  readonly pattern: ChoiceValue | undefined;
  /** The children that the snapshot lists. */
  readonly ownChildren: readonly ElementNode[];
  /** The direct slices; re-slices hang from their slice. */
  readonly slices: readonly ElementNode[];

  constructor(structure: Structure, draft: Draft, parent?: ElementNode, sliced?: ElementNode) {
    const { element, name } = draft;
    this.structure = structure;
    this.definition = element;
    this.parent = parent;
    this.sliced = sliced;
    this.name = name;
    this.stem = name.endsWith('[x]') ? name.slice(0, -3) : name;
    this.sliceName = parent && element.sliceName;
    this.id = parent ? `${parent.id}.${name}${this.sliceName ? `:${this.sliceName}` : ''}` : name;
    this.min = element.min ?? 0;
    this.max = maxOf(element.max);
    this.types = typesOf(element);
    this.fixed = choiceOf(element, 'fixed');
    this.pattern = choiceOf(element, 'pattern');
    this.ownChildren = draft.children.map((child) => new ElementNode(structure, child, this));
    this.slices = draft.slices.map((slice) => new ElementNode(structure, slice, parent, this));
  }

  get isChoice(): boolean {
    return this.stem !== this.name;
  }

  /** Whether JSON writes it as an array, which the base decides, whatever a profile's maximum. */
  get repeats(): boolean {
    return maxOf(this.definition.base?.max ?? this.definition.max) > 1;
  }

  get source(): RuleSource {
    const { url, version, name, package: from } = this.structure;
    return { url, version, name, elementId: this.id, packageId: from.id };
  }

  /** The element that a content reference points at. */
  get referenced(): ElementNode | undefined {
    const [url, id] = this.definition.contentReference?.split('#') ?? [];
    if (id === undefined) return undefined;
    const { structure } = this;
    // In a profile, a reference by path means the unconstrained element of the base type.
    const isLocal = !url && (!structure.isConstraint || id.includes(':'));
    const holder = isLocal ? structure : url ? structure.resolve(url) : structure.typeNamed(structure.type);
    // A derived model inherits references that name its ancestor's elements.
    return holder?.element(id) ?? holder?.lineage.find((ancestor) => ancestor.element(id))?.element(id);
  }

  /** What the differential says about this element, if anything. */
  get differential(): ElementDefinition | undefined {
    return this.structure.differentialOf(this);
  }

  /** The element that this one constrains or inherits: in the parent profile, or in a data type. */
  get base(): ElementNode | undefined {
    if (!this.parent) return this.structure.parent?.root;
    const list = this.parent.base?.child(this.name) ?? this.parent.typeRoot()?.child(this.name);
    if (!this.sliced || !list) return list;
    const inSliced = this.sliced.base;
    return inSliced?.slices.find(({ sliceName }) => sliceName === this.sliceName) ?? inSliced;
  }

  /** The roots of the profiles that a type declares; undefined where one is not loaded. */
  profileRoots(type: ElementType): (ElementNode | undefined)[] {
    return type.profiles.map((canonical, position) => {
      const profile = this.structure.resolve(canonical);
      const inner = extensionOf(type.definition._profile?.[position], 'elementdefinition-profile-element')?.valueString;
      return inner === undefined ? profile?.root : profile?.element(inner);
    });
  }

  /** Where the children come from when the snapshot lists none. A choice needs its type named. */
  typeRoot(typeCode?: string): ElementNode | undefined {
    if (this.definition.contentReference) return this.referenced;
    const types = this.types.filter(({ code }) => typeCode === undefined || code === typeCode);
    const [type] = types;
    if (!type || types.some(({ code }) => code !== type.code)) return undefined;
    const [profile] = types.length === 1 && type.profiles.length === 1 ? this.profileRoots(type) : [];
    return profile ?? this.structure.typeNamed(type.code)?.root;
  }

  /** The snapshot's own children, or else those of the type, its profile or the content reference. */
  children(typeCode?: string): readonly ElementNode[] {
    if (this.ownChildren.length > 0 || !this.parent) return this.ownChildren;
    return this.typeRoot(typeCode)?.ownChildren ?? [];
  }

  /** A child by its name, its stem or, for a choice, one of its JSON names. */
  child(name: string, typeCode?: string): ElementNode | undefined {
    const children = this.children(typeCode);
    return (
      children.find((child) => child.name === name || child.stem === name) ??
      children.find((child) => child.isChoice && child.typeNamed(name) !== undefined)
    );
  }

  /** The type that a JSON name, such as `valueQuantity`, selects in a choice. */
  typeNamed(propertyName: string): ElementType | undefined {
    return this.isChoice ? this.types.find(({ code }) => choiceName(this.name, code) === propertyName) : undefined;
  }

  /** This element, its listed descendants and its slices, in snapshot order. */
  subtree(): ElementNode[] {
    return [this, ...[...this.ownChildren, ...this.slices].flatMap((node) => node.subtree())];
  }
}
