import type { Field, Shape } from '../../elements/shape.ts';
import type { Structure } from '../../elements/structure.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { isRecord, type JsonRecord } from '../../json.ts';
import { unversioned } from '../../packages/canonical.ts';
import { writableTypes } from '../field-rules.ts';
import { headerOf } from '../seed.ts';

// A resource is in a slice only once it meets the slice's profile, which is after the user has filled it in.

const profileOf = ({ elements }: Shape): Structure | undefined => elements.findLast(({ parent }) => !parent)?.structure;

/** Has the resource of a new item claim its profile, so that its errors stand at its fields from the start. */
export function claimsOf(shape: Shape, value: JsonRecord): JsonRecord {
  const profile = profileOf(shape);
  if (value.resourceType !== undefined) return profile ? headerOf(profile) : {};
  const claims: JsonRecord = {};
  for (const [name, child] of Object.entries(value)) {
    const field = shape.properties.get(name)?.field;
    if (field && isRecord(child) && typeof child.resourceType === 'string')
      claims[name] = claimsOf(field.shape(child.resourceType), child);
  }
  return claims;
}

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
    return field && writableTypes(field).includes(type) ? profileOf(field.shape(type)) : undefined;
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
