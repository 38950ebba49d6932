import type { JsonObject, JsonSyntax } from '../../formats/json-parser.ts';
import { isRecord, type Json, type JsonPointer } from '../../json.ts';
import { JsonDocument, membersOf } from './json-document.ts';
import { rawNumberText, valueOfSyntax } from './layout.ts';
import { areCompatible, meetsPattern } from './patterns.ts';

/** Plain data. What acts on a primitive acts on its `_name` companion too, unless it says otherwise. */
export type JsonEdit = { readonly pointer: JsonPointer } & (
  | /** Writes a value, and the parents that it lacks. The companion stays. */
    { readonly kind: 'set'; readonly value: Json }
    /** Adds an item to the array at the pointer, which need not exist; at the end unless `index` says where. */
  | { readonly kind: 'append'; readonly value: Json; readonly index?: number }
  /** Adds what a pattern asks for, keeping the rest. */
  | { readonly kind: 'merge'; readonly value: Json }
  /** Parents left empty go too, but never the value at `keep`. */
  | { readonly kind: 'remove'; readonly keep?: JsonPointer }
  /** Like `remove`, but the companion stays. */
  | { readonly kind: 'clear'; readonly keep?: JsonPointer }
  /** Moves the item at the pointer to another index. */
  | { readonly kind: 'move'; readonly to: number }
  | { readonly kind: 'rename'; readonly to: string }
  | { readonly kind: 'wrap' }
  /** Replaces an array of one item with that item. */
  | { readonly kind: 'unwrap' }
);

/** The property names of the object at a pointer, in the order in which they belong. */
export type PropertyOrder = (pointer: JsonPointer, root: JsonSyntax) => readonly string[];

const isCompanion = (step: string | number | undefined): boolean => typeof step === 'string' && step.startsWith('_');
const twinName = (name: string): string => (isCompanion(name) ? name.slice(1) : `_${name}`);

/** The same place under `_name` for `name`, and the reverse. */
function twinOf(pointer: JsonPointer): JsonPointer {
  const position = pointer.findLastIndex((step) => typeof step === 'string');
  return pointer.map((step, at) => (at === position ? twinName(String(step)) : step));
}

const isVoid = (node: JsonSyntax | undefined): boolean => !node || node.kind === 'null';
const nulls = (count: number): null[] => Array.from({ length: count }, () => null);

function placeOf(name: string, { properties }: JsonObject, order: readonly string[]): number {
  const rankOf = (key: string): number => {
    const rank = order.indexOf(isCompanion(key) ? key.slice(1) : key);
    return rank < 0 ? NaN : rank + (isCompanion(key) ? 0.5 : 0);
  };
  const twin = properties.findIndex(({ key }) => key === twinName(name));
  if (twin >= 0) return isCompanion(name) ? twin + 1 : twin;
  if (name === 'resourceType') return 0;
  const rank = rankOf(name);
  if (Number.isNaN(rank)) return properties.length;
  return properties.findLastIndex(({ key }) => key === 'resourceType' || rankOf(key) <= rank) + 1;
}

class Editor {
  readonly document: JsonDocument;
  private readonly order: PropertyOrder | undefined;

  constructor(text: string, order: PropertyOrder | undefined) {
    this.document = new JsonDocument(text.trim() ? text : '{}\n');
    this.order = order;
  }

  apply(edit: JsonEdit): void {
    const { pointer } = edit;
    if (edit.kind === 'set') this.set(pointer, edit.value);
    else if (edit.kind === 'append') this.append(pointer, edit.value, edit.index);
    else if (edit.kind === 'merge') this.merge(pointer, edit.value);
    else if (edit.kind === 'remove')
      this.remove(pointer, edit.keep ?? [], !isCompanion(pointer.findLast((step) => typeof step === 'string')));
    else if (edit.kind === 'clear') this.remove(pointer, edit.keep ?? [], false);
    else if (edit.kind === 'move') this.move(pointer, edit.to);
    else if (edit.kind === 'rename') this.rename(pointer, edit.to);
    else for (const place of [pointer, twinOf(pointer)]) this.setWrapped(place, edit.kind === 'wrap');
  }

  private lengthAt(pointer: JsonPointer): number {
    const node = this.document.at(pointer);
    return node?.kind === 'array' ? node.items.length : 0;
  }

  private set(pointer: JsonPointer, value: Json): void {
    const { document } = this;
    const [step, parentPointer] = [pointer.at(-1), pointer.slice(0, -1)];
    const [node, parent] = [document.at(pointer), document.at(parentPointer)];
    if (node) document.replace(node, value);
    else if (typeof step === 'number') {
      // Beside a twin array the index matters; elsewhere an index past the end means the end.
      const index = Math.min(step, Math.max(this.lengthAt(parentPointer), this.lengthAt(twinOf(parentPointer))));
      if (parent?.kind === 'array') this.insertItem(parentPointer, index, value);
      else this.set(parentPointer, [...nulls(index), value]);
      this.align(parentPointer);
    } else if (step === undefined) return;
    else if (parent?.kind !== 'object') this.set(parentPointer, { [step]: value });
    else document.insert(parent, placeOf(step, parent, this.order?.(parentPointer, document.root) ?? []), value, step);
  }

  private insertItem(pointer: JsonPointer, index: number, value: Json): void {
    this.pad(pointer, index);
    const array = this.document.at(pointer);
    if (array?.kind === 'array') this.document.insert(array, index, value);
  }

  private pad(pointer: JsonPointer, length: number): void {
    for (let array = this.document.at(pointer); array?.kind === 'array' && array.items.length < length;) {
      this.document.insert(array, array.items.length, null);
      array = this.document.at(pointer);
    }
  }

  /** Gives an array and its twin the same length. */
  private align(pointer: JsonPointer): void {
    this.pad(pointer, this.lengthAt(twinOf(pointer)));
    this.pad(twinOf(pointer), this.lengthAt(pointer));
  }

  private append(pointer: JsonPointer, value: Json, index = Infinity): void {
    const twin = twinOf(pointer);
    // A lone value where a list belongs becomes its first item, rather than be lost.
    for (const place of [pointer, twin]) this.setWrapped(place, true);
    const length = Math.max(this.lengthAt(pointer), this.lengthAt(twin));
    if (index >= length) return this.set([...pointer, length], value);
    if (this.lengthAt(pointer) === 0) this.set(pointer, nulls(length));
    this.insertItem(pointer, index, value);
    this.insertItem(twin, index, null);
  }

  private merge(pointer: JsonPointer, pattern: Json): void {
    const node = this.document.at(pointer);
    if (node && meetsPattern(valueOfSyntax(node), pattern)) return;
    if (Array.isArray(pattern) && node?.kind === 'array') {
      for (const wanted of pattern) this.mergeItem(pointer, wanted);
    } else if (isRecord(pattern) && rawNumberText(pattern) === undefined && node?.kind === 'object') {
      for (const [key, value] of Object.entries(pattern)) if (value !== undefined) this.merge([...pointer, key], value);
    } else this.set(pointer, pattern);
  }

  private mergeItem(pointer: JsonPointer, wanted: Json): void {
    const array = this.document.at(pointer);
    const items = array?.kind === 'array' ? array.items.map(valueOfSyntax) : [];
    if (items.some((item) => meetsPattern(item, wanted))) return;
    const index = items.findIndex((item) => areCompatible(item, wanted));
    if (index < 0) this.append(pointer, wanted);
    else this.merge([...pointer, index], wanted);
  }

  private remove(pointer: JsonPointer, keep: JsonPointer, withTwin: boolean): void {
    const { document } = this;
    const [step, parentPointer] = [pointer.at(-1), pointer.slice(0, -1)];
    const [node, twin] = [document.at(pointer), twinOf(pointer)];
    if (step === undefined || (!node && !(withTwin && document.at(twin)))) return;
    if (typeof step === 'string') {
      for (const place of withTwin ? [pointer, twin] : [pointer]) this.delete(place);
      return this.prune(parentPointer, keep);
    }
    if (node && !withTwin && !isVoid(document.at(twin))) document.replace(node, null);
    else for (const place of [pointer, twin]) this.delete(place);
    for (const list of [parentPointer, twinOf(parentPointer)]) this.prune(list, keep);
  }

  private prune(pointer: JsonPointer, keep: JsonPointer): void {
    const node = this.document.at(pointer);
    const isEmpty =
      node?.kind === 'array' ? node.items.every(isVoid) : node?.kind === 'object' && membersOf(node).length === 0;
    if (isEmpty && !pointer.every((step, at) => step === keep[at])) this.remove(pointer, keep, false);
  }

  private delete(pointer: JsonPointer): void {
    const [step, parent] = [pointer.at(-1), this.document.at(pointer.slice(0, -1))];
    if (parent?.kind === 'array' && typeof step === 'number') this.document.delete(parent, step);
    if (parent?.kind === 'object')
      this.document.delete(
        parent,
        parent.properties.findIndex(({ key }) => key === step),
      );
  }

  private move(pointer: JsonPointer, to: number): void {
    const [from, list] = [pointer.at(-1), pointer.slice(0, -1)];
    if (typeof from !== 'number' || to < 0) return;
    this.align(list);
    for (const place of [list, twinOf(list)]) {
      const array = this.document.at(place);
      if (array?.kind === 'array' && Math.max(from, to) < array.items.length) this.document.move(array, from, to);
    }
  }

  private rename(pointer: JsonPointer, to: string): void {
    const position = pointer.findLastIndex((step) => typeof step === 'string');
    const bare = (name: string): string => name.replace(/^_/, '');
    for (const prefix of ['', '_']) {
      const parent = this.document.at(pointer.slice(0, position));
      if (parent?.kind === 'object')
        this.document.renameKey(parent, prefix + bare(String(pointer[position])), prefix + bare(to));
    }
  }

  private setWrapped(pointer: JsonPointer, isWrapped: boolean): void {
    const node = this.document.at(pointer);
    const [only, second] = node?.kind === 'array' ? node.items : [];
    if (node && isWrapped && node.kind !== 'array') this.document.wrap(node);
    else if (node && !isWrapped && only && !second) this.document.hoist(node, only);
  }
}

/**
 * Applies edits in turn and returns the new text, in which nothing else has changed. New properties go where `order`
 * puts them, or last. Throws an `EngineError` if the text has a syntax error.
 */
export function editJson(text: string, edits: readonly JsonEdit[], order?: PropertyOrder): string {
  const editor = new Editor(text, order);
  for (const edit of edits) editor.apply(edit);
  return editor.document.text;
}
