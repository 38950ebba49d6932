import type { ElementNode } from '../../fhir/elements/element-node.ts';
import type { Structure } from '../../fhir/elements/structure.ts';
import type { InstanceNode } from '../../fhir/formats/node.ts';
import type { LocalisedText } from '../../fhir/issue.ts';
import { localised } from '../../fhir/packages/extensions.ts';
import type { ValidationResult } from '../../fhir/validation/validate.ts';

/** Whether a child gives its parent content. An extension on an empty element, such as a reason for absence, does not. */
function isContent(child: InstanceNode, parent: InstanceNode): boolean {
  return parent.type === 'Extension'
    ? child.name !== 'url' && child.name !== 'id'
    : child.name !== 'extension' && child.name !== 'id';
}

/** The ids of the elements that a resource fills, under their plain names and under those of their slices. */
export function filledElements(result: ValidationResult, resourceType: string): Set<string> {
  const filled = new Set([resourceType]);
  const visit = (node: InstanceNode, ids: readonly string[]): boolean => {
    let hasContent = node.value !== undefined && node.value !== '';
    for (const child of node.children) {
      const field = result.fieldAt(child);
      if (!field) continue;
      const slices = field.sliceName?.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/')) ?? [];
      if (field.name !== child.name && slices.length === 0) slices.push(child.name);
      const steps = [field.name, ...slices.map((slice) => `${field.name}:${slice}`)];
      const childIds = ids.flatMap((id) => steps.map((step) => `${id}.${step}`));
      // What a contained resource holds is no element of its container.
      if (child.resourceType === undefined && !visit(child, childIds)) continue;
      for (const id of childIds) filled.add(id);
      hasContent ||= isContent(child, node);
    }
    return hasContent;
  };
  if (result.root) visit(result.root, [resourceType]);
  return filled;
}

export interface FillRow {
  readonly id: string;
  /** The element's name, or `name:slice`. */
  readonly name: string;
  readonly depth: number;
  readonly cardinality: string;
  readonly isRequired: boolean;
  readonly mustSupport: boolean;
  readonly short?: LocalisedText;
  /** The number of resources that have it at least once. */
  readonly filled: number;
}

const PLUMBING = ['id', 'extension', 'modifierExtension'];

/** The profile's rows, opened into their data types wherever some resource fills them. */
export function fillRows(profile: Structure, counts: ReadonlyMap<string, number>): FillRow[] {
  const rowsOf = (element: ElementNode, id: string, depth: number): FillRow[] => {
    const { min, max, definition, sliceName, types } = element;
    const filled = counts.get(id) ?? 0;
    const isPlumbing = depth > 1 && !sliceName && PLUMBING.includes(element.name) && element.slices.length === 0;
    if (filled === 0 && (isPlumbing || (max === 0 && !element.differential))) return [];
    const row: FillRow = {
      id,
      name: sliceName ? `${element.name}:${sliceName}` : element.name,
      depth,
      cardinality: `${min}..${max === Infinity ? '*' : max}`,
      isRequired: min > 0,
      mustSupport: definition.mustSupport === true,
      short: definition.short === undefined ? undefined : localised(definition.short, definition._short),
      filled,
    };
    const isComplex =
      new Set(types.map(({ code }) => code)).size <= 1 && !/^[a-z]|Resource$/.test(types[0]?.code ?? '');
    const children = element.ownChildren.length > 0 || (filled > 0 && isComplex) ? element.children() : [];
    const stem = id.slice(0, id.length - row.name.length);
    return [
      row,
      ...children.flatMap((child) => rowsOf(child, `${id}.${child.name}`, depth + 1)),
      ...element.slices.flatMap((slice) => rowsOf(slice, `${stem}${slice.name}:${slice.sliceName}`, depth + 1)),
    ];
  };
  return rowsOf(profile.root, profile.type, 0);
}
