import type { InstanceNode } from '../../formats/node.ts';
import { asList, isRecord, type Json, type JsonPointer } from '../../json.ts';
import { cached } from '../../memo.ts';
import { mismatchOf } from '../../validation/structure/value-match.ts';
import type { ValidationResult } from '../../validation/validate.ts';
import { nodeAt } from '../context.ts';
import { childShapeOf } from '../field-rules.ts';
import type { JsonEdit } from './edit-json.ts';
import { indentAt } from './layout.ts';
import type { TextChange } from './text-change.ts';
import { attributeValue, isScalar, xmlElement } from './xml-fragment.ts';

export interface NewChild {
  readonly name: string;
  readonly value: Json;
  /** The `_name` half of a primitive. */
  readonly extra?: Json;
  /** Among those of its name; the last by default. */
  readonly index?: number;
}

const START_TAG = /<(?:"[^"]*"|'[^']*'|[^"'>])*>/y;

const elementsOf = ({ children }: InstanceNode): InstanceNode[] =>
  children.filter(({ writtenAs }) => writtenAs === 'element');

/** Turns edits, given as if the instance were JSON, into changes of its XML. Comments and layout stay. */
export class XmlEditor {
  private readonly text: string;
  private readonly analysis: ValidationResult;
  private readonly lineEnd: string;
  private readonly indent: string;
  private readonly changes: TextChange[] = [];
  private readonly additions = new Map<InstanceNode, NewChild[]>();

  constructor(text: string, analysis: ValidationResult) {
    const { start = 0, end = 0 } = analysis.root ?? {};
    const body = text.slice(start, end);
    this.text = text;
    this.analysis = analysis;
    this.lineEnd = /\r\n|\n|\r/.exec(body)?.[0] ?? '';
    this.indent = this.lineEnd && (/[\r\n]([ \t]+)</.exec(body)?.[1] ?? '  ');
  }

  edit(edit: JsonEdit): void {
    const { pointer } = edit;
    const node = nodeAt(this.analysis.root, pointer);
    const isWholeList = typeof pointer.at(-1) === 'string';
    const nodes = node ? ((isWholeList ? node.parent?.all(node.name) : undefined) ?? [node]) : [];
    if (edit.kind === 'remove') for (const one of nodes) this.remove(one);
    else if (edit.kind === 'rename') for (const one of nodes) this.rename(one, edit.to);
    else if (edit.kind === 'append') this.addAt(pointer, edit.value, edit.index);
    else if (edit.kind === 'set' || edit.kind === 'merge') {
      if (!node) this.addAt(pointer, edit.value);
      else if (edit.kind === 'set') this.set(node, edit.value);
      else this.merge(node, edit.value);
    }
  }

  finish(): TextChange[] {
    return [...this.changes, ...[...this.additions].flatMap(([parent, children]) => this.insertions(parent, children))];
  }

  add(parent: InstanceNode, child: NewChild): void {
    if (!this.analysis.shapeAt(parent)?.properties.get(child.name)?.field.isAttribute)
      cached(this.additions, parent, () => []).push(child);
    else this.insert(parent.labelEnd, ` ${child.name}=${attributeValue(child.value)}`);
  }

  private addAt(pointer: JsonPointer, value: Json, index?: number): void {
    const position = pointer.findLastIndex((step) => typeof step === 'string');
    const parent = nodeAt(this.analysis.root, pointer.slice(0, position));
    if (parent) this.add(parent, { name: String(pointer[position]), value, index });
  }

  private insert(at: number, text: string): void {
    this.changes.push({ start: at, end: at, text });
  }

  remove({ start, end }: InstanceNode): void {
    this.changes.push({ start: this.text.slice(0, start).trimEnd().length, end, text: '' });
  }

  /** Takes a primitive's value away, and leaves its extensions. */
  clear({ start, valueStart, valueEnd }: InstanceNode): void {
    this.changes.push({
      start: start + this.text.slice(start, valueStart).search(/\s+value\s*=\s*$/),
      end: valueEnd,
      text: '',
    });
  }

  /** Writes an element, as it is, in the place of another. */
  replace({ start, end }: InstanceNode, by: InstanceNode): void {
    this.changes.push({ start, end, text: this.text.slice(by.start, by.end) });
  }

  /** Takes out all the elements of a primitive, which is then one tag. */
  close(node: InstanceNode): void {
    this.changes.push({ start: this.startTagOf(node).end - 1, end: node.end, text: '/>' });
  }

  /** Renames the tags of a resource. */
  retype(node: InstanceNode, from: string, to: string): void {
    const tag = this.startTagOf(node);
    const inside = node.parent ? this.text.lastIndexOf('</', node.end - 1) : node.end;
    const closing = tag.text.endsWith('/>') ? [] : [this.text.lastIndexOf(from, inside - 1)];
    for (const start of [this.text.indexOf(from, tag.start), ...closing])
      this.changes.push({ start, end: start + from.length, text: to });
  }

  private rename({ name, labelEnd, end, writtenAs }: InstanceNode, to: string): void {
    const closing = writtenAs === 'element' && this.text[end - 2] !== '/' ? [this.text.lastIndexOf(name, end - 1)] : [];
    for (const start of [labelEnd - name.length, ...closing])
      this.changes.push({ start, end: start + name.length, text: to });
  }

  set(node: InstanceNode, value: Json): void {
    const { parent, name, start, end } = node;
    if (!isScalar(value) || node.type === 'xhtml') {
      const lines = parent ? this.linesOf(parent, { name, value }) : [];
      if (parent) this.changes.push({ start, end, text: lines.join(this.breakAt(start)) });
    } else if (node.value === undefined) this.insert(node.labelEnd, ` value=${attributeValue(value)}`);
    else this.changes.push({ start: node.valueStart, end: node.valueEnd, text: attributeValue(value) });
  }

  private merge(node: InstanceNode, pattern: Json): void {
    if (!mismatchOf(node, pattern, false)) return;
    if (!isRecord(pattern)) return this.set(node, pattern);
    for (const [name, wanted] of Object.entries(pattern)) {
      const items = node.all(name);
      for (const value of asList(wanted)) {
        const [first] = items;
        if (first && !Array.isArray(wanted)) this.merge(first, value);
        else if (items.every((item) => mismatchOf(item, value, false))) this.add(node, { name, value });
      }
    }
  }

  private linesOf(parent: InstanceNode, { name, value, extra }: NewChild): string[] {
    const style = { indent: this.indent, prefix: /^.*:/.exec(this.tagNameOf(parent))?.[0] };
    return xmlElement(name, value, childShapeOf(this.analysis.shapeAt(parent), name, value), style, extra);
  }

  private tagNameOf(node: InstanceNode): string {
    return /[^\s</>]+/.exec(this.startTagOf(node).text)?.[0] ?? '';
  }

  /** What starts a new line under the one of that offset. */
  private breakAt(offset: number): string {
    return this.lineEnd && this.lineEnd + indentAt(this.text, offset);
  }

  /** The tag that holds a node's children: for a resource inside another, the one within its wrapper. */
  private startTagOf({ start, end, parent, resourceType }: InstanceNode): TextChange {
    const inner = parent && resourceType ? this.text.slice(start + 1, end).search(/<([\w.-]+:)?[A-Z]/) + 1 : 0;
    START_TAG.lastIndex = start + inner;
    const { 0: text = '', index = start } = START_TAG.exec(this.text) ?? {};
    return { start: index, end: index + text.length, text };
  }

  /** Each new child goes after the last element that the definition puts before it. */
  private insertions(parent: InstanceNode, children: readonly NewChild[]): TextChange[] {
    const rankOf = ({ name }: NewChild): number => this.analysis.shapeAt(parent)?.properties.get(name)?.field.rank ?? 0;
    const tag = this.startTagOf(parent);
    const [elements, outer] = [elementsOf(parent), this.breakAt(tag.start)];
    const inner = elements[0] ? this.breakAt(elements[0].start) : outer + this.indent;
    const byPlace = new Map<number, string>();
    for (const child of children.toSorted((left, right) => rankOf(left) - rankOf(right))) {
      const precedes = ({ type, rank, index }: InstanceNode): boolean =>
        type !== undefined && (rank === rankOf(child) ? index < (child.index ?? Infinity) : rank < rankOf(child));
      const at = elements.findLast(precedes)?.end ?? tag.end;
      byPlace.set(at, (byPlace.get(at) ?? '') + inner + this.linesOf(parent, child).join(inner));
    }
    if (!tag.text.endsWith('/>')) return [...byPlace].map(([at, text]) => ({ start: at, end: at, text }));
    const name = this.tagNameOf(parent);
    return [{ start: tag.end - 2, end: tag.end, text: `>${byPlace.get(tag.end)}${outer}</${name}>` }];
  }
}

/** The changes of a well-formed XML text that make these edits. Moving and wrapping mean nothing there. */
export function xmlChanges(text: string, edits: readonly JsonEdit[], analysis: ValidationResult): TextChange[] {
  const editor = new XmlEditor(text, analysis);
  for (const edit of edits) editor.edit(edit);
  return editor.finish();
}

/** Puts the children of an element in the order of its definition. A comment moves with the element that follows it. */
export function xmlReordering(text: string, parent: InstanceNode): TextChange | undefined {
  const elements = elementsOf(parent);
  const [first, last] = [elements[0], elements.at(-1)];
  if (!first || !last) return undefined;
  const start = text.slice(0, first.start).trimEnd().length;
  let rank = 0;
  const pieces = elements.map((element, position) => {
    // An unknown element stays behind its neighbour.
    if (element.type !== undefined) rank = element.rank;
    return { rank, text: text.slice(elements[position - 1]?.end ?? start, element.end) };
  });
  pieces.sort((left, right) => left.rank - right.rank);
  return { start, end: last.end, text: pieces.map((piece) => piece.text).join('') };
}
