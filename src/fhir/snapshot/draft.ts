import type { ElementDefinition } from 'fhir/r4';
import { idOfSteps, parentSliceName, stepsOfElements } from './element-ids.ts';

/** A snapshot as a tree. `element` is replaced, never changed, so definitions are shared with the base. */
export interface Draft {
  readonly name: string;
  element: ElementDefinition;
  /** The element as the base left it, before the differential. */
  readonly inherited: ElementDefinition;
  children: Draft[];
  slices: Draft[];
  /** The children to copy on opening, where the sliced element has already constrained its data type. */
  readonly closedChildren?: readonly Draft[];
  /** A slice that the differential being applied has introduced. */
  readonly isNewSlice?: boolean;
}

export const newDraft = (name: string, element: ElementDefinition): Draft => ({
  name,
  element,
  inherited: element,
  children: [],
  slices: [],
});

export function findSlice(sliced: Draft, sliceName: string): Draft | undefined {
  for (const slice of sliced.slices) {
    const found = slice.element.sliceName === sliceName ? slice : findSlice(slice, sliceName);
    if (found) return found;
  }
  return undefined;
}

/** Nests a flat snapshot, and indexes its elements by id. Elements whose parent is absent are dropped. */
export function draftsOf(elements: readonly ElementDefinition[]): {
  root: Draft | undefined;
  byId: Map<string, Draft>;
} {
  const byId = new Map<string, Draft>();
  let root: Draft | undefined;
  stepsOfElements(elements).forEach((steps, position) => {
    const [element, last] = [elements[position], steps.at(-1)];
    if (!element || !last) return;
    const draft = newDraft(last.name, element);
    const above = steps.slice(0, -1);
    const withSlice = (sliceName: string | undefined): Draft | undefined =>
      byId.get(idOfSteps([...above, { ...last, sliceName }]));
    const sliced = last.sliceName && (withSlice(parentSliceName(last.sliceName)) ?? withSlice(undefined));
    if (steps.length === 1) root ??= draft;
    else if (sliced) sliced.slices.push(draft);
    else byId.get(idOfSteps(above))?.children.push(draft);
    byId.set(idOfSteps(steps), draft);
  });
  return { root, byId };
}

/** Copies an element for a slice. A data type stays closed until the differential enters it, as in any snapshot. */
export function copyOf(draft: Draft): Draft {
  const isInline = draft.element.type?.every(({ code }) => code === 'BackboneElement' || code === 'Element') ?? true;
  return {
    ...draft,
    children: isInline ? draft.children.map(copyOf) : [],
    closedChildren: draft.children.length > 0 ? draft.children : draft.closedChildren,
    slices: draft.slices.map(copyOf),
  };
}

/** Lists the tree in snapshot order, with the ids and paths of its present place. */
export function flatten(root: Draft, rootName: string): { draft: Draft; element: ElementDefinition }[] {
  const rows: { draft: Draft; element: ElementDefinition }[] = [];
  const visit = (draft: Draft, unslicedId: string, path: string): void => {
    const { sliceName } = draft.element;
    const id = sliceName && draft !== root ? `${unslicedId}:${sliceName}` : unslicedId;
    rows.push({ draft, element: { ...draft.element, id, path } });
    for (const child of draft.children) visit(child, `${id}.${child.name}`, `${path}.${child.name}`);
    for (const slice of draft.slices) visit(slice, unslicedId, path);
  };
  visit(root, rootName, rootName);
  return rows;
}

export const maxOf = (max: string | undefined): number => (max === undefined || max === '*' ? Infinity : Number(max));
