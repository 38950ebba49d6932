import type { ElementDefinition, ElementDefinitionType, StructureDefinition } from 'fhir/r4';
import { message, type Message } from '../issue.ts';
import { typeUrl } from '../packages/canonical.ts';
import { extensionOf } from '../packages/extensions.ts';
import { derivationProblems } from './derivation-checks.ts';
import { copyOf, draftsOf, findSlice, flatten, newDraft, type Draft } from './draft.ts';
import { idOfSteps, stepsOfElements, type Step } from './element-ids.ts';
import { mergeElement, withExtensionRoot } from './merge.ts';
import { addSlice, isChoice, isExtensionList, settleSlices } from './slicing.ts';
import { choiceName, isConstraint, typeCodeOf } from './type-codes.ts';

/** A defect of a profile. `position` is that of the element in the differential. */
export interface SnapshotProblem {
  readonly what: Message;
  readonly position: number;
  /** The profile is not at fault: something that it uses is not loaded. */
  readonly isMissingDependency?: boolean;
}

export interface GeneratedElements {
  readonly elements: ElementDefinition[];
  /** For each differential element, the id of the snapshot element that it constrains. */
  readonly targets: (string | undefined)[];
  readonly problems: SnapshotProblem[];
}

export interface SnapshotSources {
  /** The snapshot of a type or profile; undefined if it is not loaded. */
  elementsOf(canonical: string): readonly ElementDefinition[] | undefined;
  isA(type: string, ancestor: string): boolean;
}

/** Applies a differential to the tree of its base, opening data types only where the differential enters them. */
class SnapshotGenerator {
  private readonly problems: SnapshotProblem[] = [];
  private readonly profile: StructureDefinition;
  private readonly sources: SnapshotSources;
  private readonly name: string;
  private readonly isConstraint: boolean;
  private readonly rootName: string;
  private readonly root: Draft;
  private position = 0;

  constructor(profile: StructureDefinition, base: readonly ElementDefinition[], sources: SnapshotSources) {
    this.profile = profile;
    this.sources = sources;
    this.name = profile.name ?? profile.url;
    this.isConstraint = isConstraint(profile);
    const writtenRoot = profile.differential?.element[0]?.path.split('.')[0] ?? profile.type.replace(/.*\//, '');
    this.rootName = (this.isConstraint ? base[0]?.path : undefined) ?? writtenRoot;
    const path = this.rootName;
    this.root = draftsOf(base).root ?? newDraft(path, { path, min: 0, max: '*' });
    if (!this.isConstraint) this.root.element = { ...this.root.element, base: { path, min: 0, max: '*' } };
  }

  generate(): GeneratedElements {
    const changes = this.profile.differential?.element ?? [];
    const allSteps = stepsOfElements(changes);
    const drafts = changes.map((change, position) => {
      this.position = position;
      return this.apply(change, allSteps[position] ?? []);
    });
    settleSlices(this.root);
    const rows = flatten(this.root, this.rootName);
    const ranks = new Map(rows.map(({ draft }, rank) => [draft, rank]));
    const targetRanks = drafts.map((draft) => draft && ranks.get(draft));
    const elements = rows.map(({ element }) => this.withAbsoluteReference(element));
    return { elements, targets: targetRanks.map((rank) => elements[rank ?? -1]?.id), problems: this.problems };
  }

  private apply(change: ElementDefinition, steps: readonly Step[]): Draft | undefined {
    const element = idOfSteps(steps);
    let draft: Draft | undefined = steps[0]?.name === this.rootName ? this.root : undefined;
    for (const [depth, step] of steps.entries()) {
      if (depth > 0 && draft) draft = this.descend(draft, step, depth === steps.length - 1 ? change : undefined);
    }
    if (!draft) {
      this.report(message('snapshot-unknown-element', { profile: this.name, element }));
      return undefined;
    }
    if (this.isConstraint && draft !== this.root) {
      const isA = (type: string, ancestor: string): boolean => this.sources.isA(type, ancestor);
      const derivation = { profile: this.name, element, base: draft.element, change, isA };
      for (const problem of derivationProblems(derivation)) this.report(problem);
    }
    draft.element = mergeElement(this.withTypeProfile(draft, change), change, this.profile.url);
    if (change.type && draft.element.contentReference) draft.element.contentReference = undefined;
    if (draft.element.binding && !this.canBeBound(draft.element)) draft.element.binding = undefined;
    return draft;
  }

  /** `change` is given on the last step, where a specialisation may add an element. */
  private descend(parent: Draft, { name, sliceName }: Step, change: ElementDefinition | undefined): Draft | undefined {
    if (parent.children.length === 0 && parent !== this.root) parent.children = this.childrenFromType(parent);
    const named = parent.children.find((child) => child.name === name || child.name === `${name}[x]`);
    if (named && sliceName !== undefined && change) this.mendSlicing(named, change);
    if (named) return sliceName === undefined ? named : this.slice(named, sliceName);
    // Older differentials name a choice after a profile of its type.
    const typedName = name.replace(/(Simple|Money)Quantity$/, 'Quantity');
    const choice = parent.children.find(
      (child) => isChoice(child) && child.element.type?.some(({ code }) => choiceName(child.name, code) === typedName),
    );
    if (choice) return this.slice(choice, sliceName ?? typedName, typedName);
    if (this.isConstraint || !change) return undefined;
    const { path, min = 0, max = '*' } = change;
    const added = newDraft(name, { path, min, max, base: { path, min, max } });
    parent.children.push(added);
    return added;
  }

  /** Reads a slice of what nothing has sliced as the reference validator does. */
  private mendSlicing(draft: Draft, { slicing, sliceName, path }: ElementDefinition): void {
    if (draft.element.slicing || draft.slices.length > 0 || isChoice(draft) || isExtensionList(draft)) return;
    const isAlone = this.profile.differential?.element.filter((other) => other.path === path).length === 1;
    // The first slice may carry the slicing; a lone one only gives the element a name.
    if (slicing) draft.element = { ...draft.element, slicing };
    else if (isAlone) draft.element = { ...draft.element, sliceName };
  }

  private slice(element: Draft, sliceName: string, typedName?: string): Draft {
    const known = element.element.sliceName === sliceName ? element : findSlice(element, sliceName);
    if (known) return known;
    const { slicing } = element.inherited;
    if (slicing?.rules === 'closed' && !isChoice(element) && !sliceName.includes('/')) {
      this.report(message('snapshot-slicing-closed', { profile: this.name, element: sliceName }));
    }
    const slice = addSlice(element, sliceName);
    if (typedName) {
      const type = slice.element.type?.filter(({ code }) => choiceName(element.name, code) === typedName);
      slice.element = { ...slice.element, type };
    }
    return slice;
  }

  private childrenFromType(draft: Draft): Draft[] {
    const { contentReference = draft.inherited.contentReference, type = [] } = draft.element;
    if (draft.closedChildren && draft.element.type?.[0]?.profile?.[0] === draft.inherited.type?.[0]?.profile?.[0]) {
      return draft.closedChildren.map(copyOf);
    }
    if (contentReference) {
      const [url, id = ''] = contentReference.split('#');
      const elements = this.isConstraint
        ? this.sources.elementsOf(url || typeUrl(this.profile.type))
        : flatten(this.root, this.rootName).map(({ element }) => element);
      const target = draftsOf(elements ?? []).byId.get(id);
      draft.element = { ...draft.element, contentReference: undefined, type: target?.element.type };
      return target?.children ?? [];
    }
    const [only] = new Set(type.map(typeCodeOf)).size === 1 ? type : [];
    const [profile] = type.length === 1 && only?.profile?.length === 1 ? only.profile : [];
    const elements =
      (profile && this.elementsOfProfile(profile, draft)) ||
      this.sources.elementsOf(typeUrl(only ? typeCodeOf(only) : this.commonAncestor(type)));
    const { root, byId } = draftsOf(elements ?? []);
    const inner = extensionOf(only?._profile?.[0], 'elementdefinition-profile-element')?.valueString;
    return ((inner && byId.get(inner)) || root)?.children ?? [];
  }

  private commonAncestor(types: readonly ElementDefinitionType[]): string {
    const isCommon = (ancestor: string): boolean =>
      types.length > 0 && types.every((type) => this.sources.isA(typeCodeOf(type), ancestor));
    return ['DomainResource', 'Resource'].find(isCommon) ?? 'Element';
  }

  private elementsOfProfile(missing: string, { element }: Draft): readonly ElementDefinition[] | undefined {
    const elements = this.sources.elementsOf(missing);
    if (!elements && missing !== this.profile.url) {
      const what = message('snapshot-profile-missing', { profile: this.name, missing, element: element.path });
      this.problems.push({ what, position: this.position, isMissingDependency: true });
    }
    return elements;
  }

  private withTypeProfile(draft: Draft, { type }: ElementDefinition): ElementDefinition {
    const [only] = type?.length === 1 ? type : [];
    const [profile] = only?.code === 'Extension' && only.profile?.length === 1 ? only.profile : [];
    if (!profile || draft.element.type?.[0]?.profile?.includes(profile)) return draft.element;
    const root = this.elementsOfProfile(profile, draft)?.[0];
    return root ? withExtensionRoot(draft.element, root, profile) : draft.element;
  }

  private canBeBound({ type }: ElementDefinition): boolean {
    const bindable = ['code', 'Coding', 'CodeableConcept', 'Quantity', 'string', 'uri'];
    return (
      !type ||
      type.map(typeCodeOf).some((code) => code.includes(':') || bindable.some((name) => this.sources.isA(code, name)))
    );
  }

  /** A content reference points at the unconstrained element, so a profile names the type that holds it. */
  private withAbsoluteReference(element: ElementDefinition): ElementDefinition {
    if (!this.isConstraint || !element.contentReference?.startsWith('#') || element.contentReference.includes(':'))
      return element;
    return { ...element, contentReference: typeUrl(this.profile.type) + element.contentReference };
  }

  private report(what: Message): void {
    this.problems.push({ what, position: this.position });
  }
}

export function generateElements(
  profile: StructureDefinition,
  base: readonly ElementDefinition[],
  sources: SnapshotSources,
): GeneratedElements {
  return new SnapshotGenerator(profile, base, sources).generate();
}
