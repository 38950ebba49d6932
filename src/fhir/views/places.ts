import type { ElementNode } from '../elements/element-node.ts';
import type { Structure } from '../elements/structure.ts';
import { isPrimitiveType } from '../formats/primitive-types.ts';
import { choiceName } from '../snapshot/type-codes.ts';

/** An element where a table shows it, which may be beyond the snapshot: inside a data type or an extension. */
export interface Place {
  readonly id: string;
  /** The row above in the tree: for a slice, what it slices. */
  readonly parentId: string | undefined;
  readonly node: ElementNode;
  /** Narrows a choice to one of its types. */
  readonly typeCode?: string;
}

export const placeOf = (node: ElementNode): Place => ({
  id: node.id,
  parentId: (node.sliced ?? node.parent)?.id,
  node,
});

const codesOf = ({ node, typeCode }: Place): string[] =>
  typeCode === undefined ? [...new Set(node.types.map(({ code }) => code))] : [typeCode];

/** Whether there is more to see inside. This loads nothing. */
export function canOpen(place: Place): boolean {
  const { node, typeCode } = place;
  if (!node.parent || node.max === 0) return false;
  if (typeCode === undefined && (node.ownChildren.length > 0 || node.slices.length > 0)) return false;
  const codes = codesOf(place);
  return node.definition.contentReference !== undefined || codes.length > 1 || !codes.every(isPrimitiveType);
}

/** What opening a place shows: each type of a choice, or else the elements of its type, profile or reference. */
export function placesInside(place: Place): Place[] {
  if (!canOpen(place)) return [];
  const { id, node } = place;
  const codes = codesOf(place);
  if (codes.length > 1) {
    const nameFor = (code: string): string => (node.isChoice ? choiceName(node.name, code) : code);
    return codes.map((typeCode) => ({ id: `${id}:${nameFor(typeCode)}`, parentId: id, node, typeCode }));
  }
  const root = node.typeRoot(codes[0]);
  if (!root) return [];
  const moved = (inner: string | undefined): string => id + (inner ?? '').slice(root.id.length);
  return root.ownChildren
    .flatMap((child) => child.subtree().map(placeOf))
    .map((inner) => ({ id: moved(inner.id), parentId: moved(inner.parentId), node: inner.node }));
}

export function placeAt(structure: Structure, id: string): Place | undefined {
  let places = structure.elements.map(placeOf);
  while (places.length > 0) {
    const exact = places.find((place) => place.id === id);
    if (exact) return exact;
    const around = places.findLast((place) => id.startsWith(`${place.id}.`) || id.startsWith(`${place.id}:`));
    places = around ? placesInside(around) : [];
  }
  return undefined;
}
