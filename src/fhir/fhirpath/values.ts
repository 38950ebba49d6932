import { memoisedOnNode } from '../formats/node-memo.ts';
import { InstanceNode } from '../formats/node.ts';
import { isPrimitiveType, jsonKindOf } from '../formats/primitive-types.ts';
import { Temporal } from '../formats/temporal.ts';
import { cached } from '../memo.ts';
import { Unsupported } from './syntax.ts';

export type Item = InstanceNode | Temporal | string | number | boolean;
export type Collection = readonly Item[];

/** What expressions need from the world around the instance. */
export interface FhirPathHost {
  resolve(reference: InstanceNode): InstanceNode | undefined;
  memberOf(item: InstanceNode | string, valueSet: string): boolean;
  conformsTo(node: InstanceNode, profile: string): boolean;
  /** With no profile, the slice is one of the profile that states the expression. */
  isInSlice(node: InstanceNode, profile: string | undefined, name: string): boolean;
  htmlChecks(div: InstanceNode): boolean;
  isA(type: string, ancestor: string): boolean;
  /** Undefined when the units cannot be compared. */
  compareQuantities(left: InstanceNode, right: InstanceNode): number | undefined;
}

export interface Environment {
  readonly host: FhirPathHost;
  /** `%context`. */
  readonly context: InstanceNode;
  /** `%resource`, where it is not the nearest resource. */
  readonly resource?: InstanceNode;
  /** `%extension`, in an extension's context invariant. */
  readonly extension?: InstanceNode;
}

/** A compiled expression. `focus` is `$this`. */
export type Evaluator = (focus: Collection, environment: Environment) => Collection;

export const EMPTY: Collection = [];
export const TRUE: Collection = [true];
export const FALSE: Collection = [false];
export const fromBoolean = (value: boolean | undefined): Collection =>
  value === undefined ? EMPTY : value ? TRUE : FALSE;

const TEMPORAL_TYPES = new Set(['date', 'dateTime', 'instant', 'time']);
const QUANTITY_TYPES = new Set(['Quantity', 'Age', 'Count', 'Distance', 'Duration']);

/** A primitive node's value; a complex node stays itself. Undefined for a primitive with no value. */
export function valueOf(item: Item | undefined): Item | undefined {
  if (!(item instanceof InstanceNode)) return item;
  const { value, type = '' } = item;
  if (value === undefined) return isPrimitiveType(type) ? undefined : item;
  const kind = jsonKindOf(type);
  if (kind !== 'string') return kind === 'number' ? Number(value) : value === 'true';
  return TEMPORAL_TYPES.has(type) ? (Temporal.parse(value) ?? value) : value;
}

/** The one item of a collection. With several, the expression is at fault, and the library will say how. */
export function single(collection: Collection): Item | undefined {
  if (collection.length > 1) throw new Unsupported();
  return collection[0];
}

export function toBoolean(collection: Collection): boolean | undefined {
  if (collection === TRUE) return true;
  if (collection === FALSE) return false;
  const value = valueOf(single(collection));
  return value === undefined ? undefined : value !== false;
}

export function textOf(item: Item | undefined): string | undefined {
  if (item instanceof InstanceNode) return item.value;
  return item instanceof Temporal ? item.text : item?.toString();
}

const isQuantity = (item: Item): item is InstanceNode =>
  item instanceof InstanceNode && QUANTITY_TYPES.has(item.type ?? '');

/** Equal items have equal keys, except for date-times in different zones and quantities in different units. */
export function keyOf(item: Item): string {
  const value = valueOf(item) ?? item;
  if (value instanceof Temporal) return `@${value.parts.length}:${value.time}`;
  if (!(value instanceof InstanceNode)) return typeof value === 'string' ? `'${value}` : String(value);
  const children = value.children
    .filter(({ type }) => type !== undefined)
    .sort((left, right) => left.rank - right.rank);
  return JSON.stringify(children.map((child) => [child.name, keyOf(child)]));
}

export function areEqual(leftItem: Item, rightItem: Item, host: FhirPathHost): boolean | undefined {
  const [left, right] = [valueOf(leftItem), valueOf(rightItem)];
  if (left === undefined || right === undefined) return undefined;
  if (typeof left !== 'object' || typeof right !== 'object') return left === right;
  if (left instanceof Temporal && right instanceof Temporal) {
    const order = left.isTimeOfDay === right.isTimeOfDay ? left.compare(right) : 1;
    return order === undefined ? order : order === 0;
  }
  if (isQuantity(left) && isQuantity(right)) return host.compareQuantities(left, right) === 0;
  return keyOf(left) === keyOf(right);
}

export function compare(
  leftItem: Item | undefined,
  rightItem: Item | undefined,
  host: FhirPathHost,
): number | undefined {
  const [left, right] = [valueOf(leftItem), valueOf(rightItem)];
  if (left === undefined || right === undefined) return undefined;
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  if (typeof left === 'string' && typeof right === 'string') return left === right ? 0 : left < right ? -1 : 1;
  if (left instanceof Temporal && right instanceof Temporal) return left.compare(right);
  if (isQuantity(left) && isQuantity(right)) return host.compareQuantities(left, right);
  throw new Unsupported();
}

export function distinct(collection: Collection): Collection {
  if (collection.length < 2) return collection;
  const seen = new Set<string>();
  return collection.filter((item) => seen.size < seen.add(keyOf(item)).size);
}

/** Whether an item is of a type. A FHIR primitive also answers to its system type, as R4's own invariants assume. */
export function isOfType(item: Item, specifier: string, host: FhirPathHost): boolean {
  const name = specifier.slice(specifier.indexOf('.') + 1);
  if (item instanceof InstanceNode) {
    if (specifier.startsWith('System.') || item.type === undefined) return false;
    if (item.type === name || host.isA(item.type, name)) return true;
    return specifier === name && item.type === name.charAt(0).toLowerCase() + name.slice(1);
  }
  // Whole decimals and temporal literals do not remember their type here.
  if (typeof item === 'number' || item instanceof Temporal) throw new Unsupported();
  return !specifier.startsWith('FHIR.') && name === (typeof item === 'string' ? 'String' : 'Boolean');
}

const WIDE = 32;

/** Each entry of a Bundle asks for `%resource.type`: scanning the entries for it would be quadratic. */
const childrenByName = memoisedOnNode(({ children }) => {
  const byName = new Map<string, InstanceNode[]>();
  for (const child of children) {
    if (child.type === undefined) continue;
    cached(byName, child.stem, () => []).push(child);
    if (child.name !== child.stem) cached(byName, child.name, () => []).push(child);
  }
  return byName;
});

export function childrenOf(collection: Collection, name?: string): Collection {
  let found: Item[] | undefined;
  for (const item of collection) {
    if (!(item instanceof InstanceNode)) continue;
    const isWide = name !== undefined && item.children.length > WIDE;
    for (const child of isWide ? (childrenByName(item).get(name) ?? []) : item.children) {
      if ((name === undefined || child.stem === name || child.name === name) && child.type !== undefined)
        (found ??= []).push(child);
    }
    const own = name === 'value' && item.value !== undefined ? valueOf(item) : undefined;
    if (own !== undefined) (found ??= []).push(own);
  }
  return found ?? EMPTY;
}
