import { parseJson } from '../../formats/json-parser.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { asList, isRecord, type Json, type JsonRecord } from '../../json.ts';
import type { ValidationResult } from '../../validation/validate.ts';
import { XmlEditor, type NewChild } from './edit-xml.ts';
import { valueOfSyntax } from './layout.ts';
import { applyChanges } from './text-change.ts';
import { isScalar } from './xml-fragment.ts';

/** One item of an element, with both of the halves that JSON gives a primitive. */
type Halves = Pick<NewChild, 'value' | 'extra'>;

const recordOf = (value: Json | undefined): JsonRecord => (isRecord(value) && !isScalar(value) ? value : {});
const print = (value: unknown): string => JSON.stringify(value);

function itemsOf(record: JsonRecord, name: string, atLeast = 0): Halves[] {
  const [values, extras] = [asList(record[name]), asList(record[`_${name}`])];
  return Array.from({ length: Math.max(values.length, extras.length, atLeast) }, (_, index) => ({
    value: values[index] ?? null,
    extra: extras[index] ?? null,
  }));
}

function mirrorItem(editor: XmlEditor, node: InstanceNode, before: Halves, after: Halves): void {
  if (isRecord(after.value) && !isScalar(after.value))
    return mirrorChildren(editor, node, recordOf(before.value), after.value);
  if (print(before.value) !== print(after.value)) {
    if (after.value === null) editor.clear(node);
    else editor.set(node, after.value);
  }
  const isAllKnown = node.children.every(({ type, writtenAs }) => type !== undefined && writtenAs === 'element');
  if (before.extra && !after.extra && isAllKnown) editor.close(node);
  else mirrorChildren(editor, node, recordOf(before.extra), recordOf(after.extra));
}

function mirrorList(
  editor: XmlEditor,
  parent: InstanceNode,
  name: string,
  before: JsonRecord,
  after: JsonRecord,
): void {
  const nodes = parent.children.filter((child) => child.name === name && child.type !== undefined);
  const [old, wanted] = [itemsOf(before, name, nodes.length), itemsOf(after, name)];
  if (print(itemsOf(before, name)) === print(wanted)) return;
  const [had, wants] = [old.map(print), wanted.map(print)];
  // Only what lies between the unchanged ends is looked at.
  const shortest = Math.min(had.length, wants.length);
  let [head, tail] = [0, 0];
  while (head < shortest && had[head] === wants[head]) head++;
  while (head + tail < shortest && had.at(-1 - tail) === wants.at(-1 - tail)) tail++;
  const isMove = print(had.toSorted()) === print(wants.toSorted());
  const unplaced = new Set(nodes.slice(head));
  for (let at = head; at < Math.max(had.length, wants.length) - tail; at++) {
    const node = at < had.length - tail ? nodes[at] : undefined;
    const [was, item] = [old[at], at < wants.length - tail ? wanted[at] : undefined];
    const moved = isMove ? [...unplaced].find(({ index }) => had[index] === wants[at]) : undefined;
    if (node && moved) {
      unplaced.delete(moved);
      editor.replace(node, moved);
    } else if (node && was && item) mirrorItem(editor, node, was, item);
    else if (node) editor.remove(node);
    else if (item) editor.add(parent, { ...item, name, index: had.length - tail });
  }
}

function mirrorChildren(editor: XmlEditor, node: InstanceNode, before: JsonRecord, after: JsonRecord): void {
  const { resourceType, parent } = node;
  if (typeof after.resourceType === 'string' && after.resourceType !== before.resourceType) {
    if (resourceType !== undefined) return editor.retype(node, resourceType, after.resourceType);
    if (parent) return editor.set(node, after);
  }
  const names = new Set([...Object.keys(before), ...Object.keys(after)].map((key) => key.replace(/^_/, '')));
  for (const own of names) mirrorList(editor, node, own, before, after);
}

function contentOf(json: string): JsonRecord {
  const { root } = parseJson(json);
  return recordOf(root && valueOfSyntax(root));
}

/**
 * Makes in a well-formed XML text the change that its JSON twin went through. Comments, layout and what is unknown
 * stay. May throw `Pending`.
 */
export function mirrorInXml(text: string, analysis: ValidationResult, before: string, after: string): string {
  const editor = new XmlEditor(text, analysis);
  if (analysis.root) mirrorChildren(editor, analysis.root, contentOf(before), contentOf(after));
  return applyChanges(text, editor.finish()).text;
}
