import type { Field } from '../../elements/shape.ts';
import type { Structure } from '../../elements/structure.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { unversioned } from '../../packages/canonical.ts';
import { writableTypes } from '../field-rules.ts';

/** The slice that an unfinished resource is meant for: one whose profile it claims, or a required one of its type. */
export function intendedSlice(
  item: InstanceNode,
  slices: readonly Field[],
  isEmpty: (slice: Field) => boolean,
): Field | undefined {
  const resource = [item, ...item.children].find(({ resourceType }) => resourceType !== undefined);
  const type = resource?.resourceType;
  if (!resource || type === undefined) return undefined;
  const profileIn = (slice: Field): Structure | undefined => {
    const field = resource === item ? slice : slice.shape(item.type ?? '').field(resource.stem);
    return field && writableTypes(field).includes(type) ? field.shape(type).profile : undefined;
  };
  const claimed =
    resource
      .child('meta')
      ?.all('profile')
      .map(({ value = '' }) => unversioned(value)) ?? [];
  return (
    slices.find((slice) => (slice.max > 1 || isEmpty(slice)) && claimed.includes(profileIn(slice)?.url ?? '')) ??
    slices.find((slice) => slice.min > 0 && isEmpty(slice) && profileIn(slice)?.isConstraint)
  );
}
