import type { Structure } from '../../fhir/elements/structure.ts';
import type { InstanceNode } from '../../fhir/formats/node.ts';
import type { ValidationResult } from '../../fhir/validation/validate.ts';
import { type ElementRow, rowsInside, rowsOf } from '../../fhir/views/rows.ts';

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

export interface FillRow extends ElementRow {
  /** The number of resources that have it at least once. */
  readonly filled: number;
}

/** The rows of the profile's table, opened into their data types wherever some resource fills them. */
export function fillRows(profile: Structure, counts: ReadonlyMap<string, number>): FillRow[] {
  const withContent = (row: ElementRow): FillRow[] => {
    const filled = counts.get(row.id) ?? 0;
    if (filled === 0 || !row.canOpen) return [{ ...row, filled }];
    const holdsResource = profile.element(row.id)?.types.some(({ code }) => code === 'Resource');
    const inside = holdsResource ? [] : (rowsInside(profile, [row.id]).get(row.id) ?? []);
    const isPlumbing = ({ id, name, sliceName }: ElementRow): boolean =>
      (name === 'id' || name === 'extension') &&
      !sliceName &&
      !counts.has(id) &&
      !inside.some(({ parentId }) => parentId === id);
    return [{ ...row, filled, canOpen: false }, ...inside.filter((inner) => !isPlumbing(inner)).flatMap(withContent)];
  };
  return rowsOf(profile).flatMap(withContent);
}
