import { isHousekeeping, leadsToMustSupport } from '../example/selection.ts';
import { isMustSupport } from '../field-rules.ts';
import { isLocked, isQuantity } from './controls.ts';
import type { Item } from './item.ts';
import { holdsExtensions, type Slot } from './slot.ts';

/** The parts of a data type that people expect to see, whatever the profile. */
const USUAL_PARTS: Readonly<Record<string, readonly string[] | undefined>> = {
  Address: ['line', 'postalCode', 'city', 'country'],
  Annotation: ['text'],
  Attachment: ['contentType', 'url', 'title'],
  CodeableConcept: ['coding', 'text'],
  Coding: ['system', 'code', 'display'],
  ContactPoint: ['system', 'value'],
  Expression: ['language', 'expression'],
  Extension: ['value'],
  HumanName: ['family', 'given'],
  Identifier: ['system', 'value'],
  Money: ['value', 'currency'],
  Period: ['start', 'end'],
  Quantity: ['comparator', 'unit', 'system', 'code'],
  Range: ['low', 'high'],
  Ratio: ['numerator', 'denominator'],
  Reference: ['reference', 'display'],
};

export const usualParts = (item: Item): readonly string[] | undefined =>
  USUAL_PARTS[isQuantity(item) ? 'Quantity' : item.type];

/** What every element or resource has, and few people fill in. */
export const isPlumbing = ({ list, isNamed, types }: Slot): boolean =>
  !isNamed &&
  (isHousekeeping(list) ||
    holdsExtensions(list) ||
    list.stem === 'id' ||
    list.elements[0].definition.base?.path === 'Resource.language' ||
    types.join() === 'Narrative');

/** Required or must-support. Of a sliced list, the slices are, rather than the list. */
function isAskedFor(slot: Slot): boolean {
  const { field, list, extension } = slot;
  if (slot.min > 0) return true;
  if (extension || slot.max === 0) return false;
  const isSliced = list.name === list.stem && field.slices.length > 0;
  return isSliced ? isMustSupport(field) && !hasSlicesOnShow(slot) : leadsToMustSupport(field);
}

const isAskedSlice = (slice: Slot['field']): boolean => slice.min > 0 || leadsToMustSupport(slice);

export const hasSlicesOnShow = ({ field, list }: Slot): boolean =>
  list.name === list.stem && field.slices.some(isAskedSlice);

function isUsual(slot: Slot): boolean {
  const { parent, list } = slot;
  if (parent.type === 'Extension' && slot.isNamed) return true;
  if (list.stem === 'resource' && list.baseTypes.includes('Resource')) return true;
  return !slot.isNamed && slot.listEntries.length === 0 && (usualParts(parent)?.includes(list.stem) ?? false);
}

export function isOnShow(slot: Slot): boolean {
  const { parent, entries, id } = slot;
  // The field's label already says which extension it is, and a quantity's control has its value.
  if (parent.type === 'Extension' && id === 'url' && isLocked(slot.first)) return false;
  if (id === 'value' && parent.parent && isQuantity(parent)) return false;
  if (entries.length > 0) return true;
  if (slot.max === 0 || (!slot.hasRoom && slot.min === 0)) return false;
  return isAskedFor(slot) || isUsual(slot) || parent.form.view.shown[slot.key] === true;
}

/** What the profile asks for comes first. It depends on the profile alone, so that nothing moves while one types. */
export function inFormOrder(parent: Item, slots: readonly Slot[]): Slot[] {
  const usual = usualParts(parent) ?? [];
  const rank = (slot: Slot): number => {
    const { list } = slot;
    if (usual.length > 0 && parent.type !== 'Extension') {
      const position = usual.indexOf(list.stem);
      return position >= 0 ? position : usual.length + Number(holdsExtensions(list));
    }
    if (slot.field.min > 0 || isAskedSlice(slot.field) || (!holdsExtensions(list) && list.slices.some(isAskedSlice)))
      return slot.extension ? 2 : Number(holdsExtensions(list));
    return isPlumbing(slot) ? 4 : 2 + Number(holdsExtensions(list));
  };
  const ranks = new Map(slots.map((slot) => [slot, rank(slot)]));
  return slots.toSorted((left, right) => (ranks.get(left) ?? 0) - (ranks.get(right) ?? 0));
}
