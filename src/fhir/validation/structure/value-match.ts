import type { InstanceNode } from '../../formats/node.ts';
import { writeJson } from '../../formats/write.ts';
import { asList, isRecord, type Json, type JsonRecord } from '../../json.ts';
import { excerpt } from '../rule.ts';

/** The innermost place where a value departs from what is expected of it. */
export type Mismatch =
  | { readonly kind: 'different'; readonly node: InstanceNode; readonly expected: Json }
  | { readonly kind: 'absent'; readonly node: InstanceNode; readonly name: string; readonly expected: Json }
  | { readonly kind: 'extra'; readonly node: InstanceNode };

function hasValue({ value }: InstanceNode, expected: Json): boolean {
  return typeof expected === 'number' ? value !== undefined && Number(value) === expected : value === String(expected);
}

function patternItemMismatch(
  parent: InstanceNode,
  name: string,
  items: InstanceNode[],
  expected: Json,
): Mismatch | undefined {
  const mismatches = items.map((item) => mismatchOf(item, expected, false));
  if (mismatches.includes(undefined)) return undefined;
  return (mismatches.length === 1 ? mismatches[0] : undefined) ?? { kind: 'absent', node: parent, name, expected };
}

function recordMismatch(node: InstanceNode, expected: JsonRecord, isExact: boolean): Mismatch | undefined {
  for (const [name, wanted] of Object.entries(expected)) {
    if (name.startsWith('_') || name === 'resourceType') continue;
    const items = node.children.filter((child) => child.name === name);
    for (const [position, one] of asList(wanted).entries()) {
      const item = items[position];
      if (one === null) continue;
      let mismatch: Mismatch | undefined = { kind: 'absent', node, name, expected: one };
      if (!isExact) mismatch = patternItemMismatch(node, name, items, one);
      else if (item) mismatch = mismatchOf(item, one, !(`_${name}` in expected));
      if (mismatch) return mismatch;
    }
  }
  const isExtra = ({ name, index, type }: InstanceNode): boolean =>
    type !== undefined && name !== 'id' && index >= asList(expected[name] ?? expected[`_${name}`]).length;
  const extra = isExact ? node.children.find(isExtra) : undefined;
  return extra && { kind: 'extra', node: extra };
}

/** Compares a node with a fixed value (`isExact`), or with a pattern, which allows more. */
export function mismatchOf(node: InstanceNode, expected: Json, isExact: boolean): Mismatch | undefined {
  if (isRecord(expected)) return recordMismatch(node, expected, isExact);
  if (!hasValue(node, expected)) return { kind: 'different', node, expected };
  return isExact ? recordMismatch(node, {}, true) : undefined;
}

/** A value as a message shows it. */
export const shownValue = (value: Json): string => excerpt(typeof value === 'string' ? value : JSON.stringify(value));

export const shownNode = (node: InstanceNode): string =>
  excerpt(node.value ?? (node.children.length > 0 ? writeJson(node).replace(/\n\s*/g, ' ') : ''));
