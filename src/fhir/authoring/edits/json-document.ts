import { parseJson, type JsonArray, type JsonObject, type JsonSyntax } from '../../formats/json-parser.ts';
import { EngineError, message, type TextRange } from '../../issue.ts';
import type { Json, JsonPointer } from '../../json.ts';
import { enclose, indentAt, layoutOf, printJson, reprint, type Layout } from './layout.ts';
import { splice } from './text-change.ts';

type Container = JsonObject | JsonArray;
type Writer = (layout: Layout, margin: string) => string;

export function childOf(node: JsonSyntax | undefined, step: string | number): JsonSyntax | undefined {
  if (typeof step === 'number') return node?.kind === 'array' ? node.items[step] : undefined;
  return node?.kind === 'object' ? node.properties.find(({ key }) => key === step)?.value : undefined;
}

export const syntaxAt = (root: JsonSyntax | undefined, pointer: JsonPointer): JsonSyntax | undefined =>
  pointer.reduce(childOf, root);

export const membersOf = (container: Container): readonly TextRange[] =>
  container.kind === 'array'
    ? container.items
    : container.properties.map(({ keyStart, keyEnd, value }) => ({ start: keyStart, end: value?.end ?? keyEnd }));

function parsed(text: string): JsonSyntax {
  // A space stands in for a byte-order mark, so that offsets hold.
  const { root, issues } = parseJson(text.replace(/^\uFEFF/, ' '));
  if (!root || issues.length > 0) throw new EngineError(issues[0] ?? message('text-empty', {}));
  return root;
}

/** A JSON text under edit. Each method changes one place; nodes read before a change are stale after it. */
export class JsonDocument {
  text: string;
  private readonly layout: Layout;
  private syntax: JsonSyntax | undefined;

  /** Throws an `EngineError` if the text has a syntax error. */
  constructor(text: string) {
    this.text = text;
    this.layout = layoutOf(text);
    this.syntax = parsed(text);
  }

  get root(): JsonSyntax {
    return (this.syntax ??= parsed(this.text));
  }

  at(pointer: JsonPointer): JsonSyntax | undefined {
    return syntaxAt(this.root, pointer);
  }

  replace(node: JsonSyntax, value: Json): void {
    this.rewrite(node, (layout, margin) => printJson(value, layout, margin));
  }

  wrap(node: JsonSyntax): void {
    this.rewrite(node, (layout, margin) =>
      enclose('[]', [reprint(this.text, node, layout, margin + layout.indent)], layout, margin),
    );
  }

  /** Replaces a node with one of its descendants. */
  hoist(node: JsonSyntax, inner: JsonSyntax): void {
    this.rewrite(node, (layout, margin) => reprint(this.text, inner, layout, margin));
  }

  renameKey(object: JsonObject, from: string, to: string): void {
    const property = object.properties.find(({ key }) => key === from);
    if (property) this.change(property.keyStart, property.keyEnd, JSON.stringify(to));
  }

  /** Adds an item, or with a `key` a property, before the member at `position`. */
  insert(container: Container, position: number, value: Json, key?: string): void {
    const write: Writer = (layout, margin) =>
      (key === undefined ? '' : `${JSON.stringify(key)}:${layout.gap}`) + printJson(value, layout, margin);
    const members = membersOf(container);
    const [next, last] = [members[position], members.at(-1)];
    if (!last) {
      const brackets = container.kind === 'array' ? '[]' : '{}';
      this.rewrite(container, (layout, margin) =>
        enclose(brackets, [write(layout, margin + layout.indent)], layout, margin),
      );
      return;
    }
    const margin = indentAt(this.text, (next ?? last).start);
    const isOnOneLine = !/[\r\n]/.test(this.text.slice(container.start, container.end));
    const layout = isOnOneLine ? { ...this.layout, lineEnd: '' } : this.layout;
    const separator = `,${isOnOneLine ? layout.gap : layout.lineEnd + margin}`;
    if (next) this.change(next.start, next.start, write(layout, margin) + separator);
    else this.change(last.end, last.end, separator + write(layout, margin));
  }

  delete(container: Container, position: number): void {
    const members = membersOf(container);
    const [previous, member, next] = [members[position - 1], members[position], members[position + 1]];
    if (!member) return;
    if (next) this.change(member.start, next.start, '');
    else if (previous) this.change(previous.end, member.end, '');
    else this.change(container.start + 1, container.end - 1, '');
  }

  /** The items change places; what separates them stays. */
  move({ items }: JsonArray, from: number, to: number): void {
    const written = items.map(({ start, end }) => this.text.slice(start, end));
    written.splice(to, 0, ...written.splice(from, 1));
    this.text = items.reduceRight((text, { start, end }, index) => splice(text, start, end, written[index]), this.text);
    this.syntax = undefined;
  }

  private rewrite({ start, end }: TextRange, write: Writer): void {
    this.change(start, end, write(this.layout, indentAt(this.text, start)));
  }

  private change(start: number, end: number, inserted: string): void {
    this.text = splice(this.text, start, end, inserted);
    this.syntax = undefined;
  }
}
