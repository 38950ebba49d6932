import type { ElementNode } from '../../elements/element-node.ts';
import type { Field } from '../../elements/shape.ts';
import { message, type Message } from '../../issue.ts';
import { memoised } from '../../memo.ts';
import { isMustSupport, isResourceShape, writableTypes } from '../field-rules.ts';
import type { Part } from './part.ts';

export type Depth = 'required' | 'must-support' | 'all';

/** What a server writes, or what means nothing without a definition: filled only when a profile speaks of it. */
const HOUSEKEEPING = new Set(['Element.id', 'Resource.meta', 'Resource.implicitRules', 'DomainResource.contained']);
const USUAL_TYPES = ['Quantity', 'dateTime', 'CodeableConcept', 'boolean', 'string'];

const isPrescribed = ({ prescribed }: Part): boolean => prescribed !== undefined;

const ownElements = (field: Field): ElementNode[] =>
  field.elements.filter(({ sliceName }) => sliceName === field.sliceName);

function isInDifferential(element: ElementNode | undefined): boolean {
  if (!element?.structure.isConstraint) return false;
  return element.differential !== undefined || isInDifferential(element.base);
}

/** Whether a field or something under it is must-support. */
export const leadsToMustSupport = memoised(
  (field: Field): boolean =>
    isMustSupport(field) ||
    ownElements(field).some((element) => element.subtree().some(({ definition }) => definition.mustSupport)),
);

/** Whether a profile says something of a field or of what is under it. */
export const isProfiled = memoised((field: Field): boolean =>
  ownElements(field).some((element) => element.subtree().some(isInDifferential)),
);

/** An extension that no definition describes. */
export const isBareExtension = (field: Field): boolean =>
  field.sliceName === undefined && field.baseTypes.includes('Extension');

/** Why an optional field, though valid, would contradict the rest of the example. */
export function contradictionOf(field: Field, parent: Part): Message | undefined {
  if (field.stem === 'dataAbsentReason' || field.stem === 'emptyReason') return message('example-not-absent', {});
  const isOneMeasure =
    parent.type === 'Observation' && parent.child('value') && parent.child('code')?.subtree().some(isPrescribed);
  const isAnyComponent = field.stem === 'component' && field.sliceName === undefined;
  return isOneMeasure && isAnyComponent ? message('example-one-measure', {}) : undefined;
}

export const originOf = ({ elements: [{ definition, referenced }] }: Field): string =>
  referenced?.definition.path ?? definition.base?.path ?? definition.path;

export const isHousekeeping = (field: Field): boolean => HOUSEKEEPING.has(originOf(field));

/** Whether a part is a resource, a logical model or one of their backbone elements, and not in a data type. */
const isOwnContent = ({ parent, shape, type }: Part): boolean =>
  !parent ||
  isResourceShape(shape) ||
  type.includes(':') ||
  (/^(Backbone)?Element$/.test(type) && isOwnContent(parent));

/** Whether the depth asks for an optional field. The inside of a data type is its sample's business. */
export function isWanted(field: Field, parent: Part, depth: Depth): boolean {
  if (depth === 'required' || isBareExtension(field)) return false;
  const isRecursion = ({ field: above }: Part): boolean =>
    above !== undefined &&
    originOf(above) === originOf(field) &&
    (field.stem !== 'extension' || above.element === field.element);
  const isListed = field.element.ownChildren.length > 0 && isProfiled(field);
  if (!isListed && [parent, ...parent.ancestors].some(isRecursion)) return false;
  if (leadsToMustSupport(field)) return true;
  if (depth !== 'all') return false;
  if (field.sliceName !== undefined || isProfiled(field)) return true;
  return isOwnContent(parent) && !isHousekeeping(field);
}

/** The types of a field, the most telling first. */
export function typesByPreference(field: Field): string[] {
  const types = writableTypes(field).map((type) => (/^(Domain)?Resource$/.test(type) ? 'Patient' : type));
  const hasProfile = (type: string): boolean =>
    field.element.types.some(({ code, profiles }) => code === type && profiles.length > 0 && type !== 'Quantity');
  const prescribed = field.elements.flatMap(({ fixed, pattern }) => (fixed ?? pattern)?.suffix.toLowerCase() ?? []);
  const valueSet = field.elements.findLast(({ definition }) => definition.binding)?.definition.binding?.valueSet;
  const isBound = valueSet !== undefined && !/ucum|unit/i.test(valueSet);
  const rank = (type: string): number => {
    if (prescribed.includes(type.toLowerCase())) return -3;
    if (isBound && /^(code|Coding|CodeableConcept)$/.test(type)) return -2;
    if (type === 'Money' && types.length <= 20) return -1;
    // An open choice lists its types alphabetically.
    if (types.length > 20) return type === 'string' ? -1 : 0;
    return type === types[0] && hasProfile(type) ? -1 : USUAL_TYPES.includes(type) ? 0 : 1;
  };
  return types.toSorted((left, right) => rank(left) - rank(right));
}
