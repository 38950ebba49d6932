import {
  parseJson,
  type JsonArray,
  type JsonObject,
  type JsonProperty,
  type JsonSyntax,
} from '../../formats/json-parser.ts';
import type { TextRange } from '../../issue.ts';
import type { JsonPointer } from '../../json.ts';
import { membersOf } from '../edits/json-document.ts';

/** Where a cursor is in a JSON text, and so what could be typed there. */
export interface Cursor {
  /** A property's name, a property's value, or an item of a property's array. */
  readonly expects: 'name' | 'value' | 'item';
  /** The nearest object, and where it is. */
  readonly object: JsonObject;
  readonly pointer: JsonPointer;
  /** The property under the cursor, if any. */
  readonly property: JsonProperty | undefined;
  /** What a completion replaces. */
  readonly range: TextRange;
  /** The end of the member before, when there is one. */
  readonly previousEnd: number | undefined;
}

const isContainer = (node: JsonSyntax | undefined): node is JsonObject | JsonArray =>
  node?.kind === 'object' || node?.kind === 'array';

function isInside(text: string, node: JsonSyntax, offset: number): boolean {
  if (!isContainer(node) || offset <= node.start) return false;
  const isClosed =
    text[node.end - 1] === (node.kind === 'object' ? '}' : ']') && membersOf(node).at(-1)?.end !== node.end;
  return offset < node.end || (!isClosed && text.slice(node.end, offset).trim() === '');
}

/** A string that is not closed runs to the end of its line, of which only what is before the cursor is its own. */
function tokenRange(text: string, { start, end }: TextRange, offset: number): TextRange {
  const isOpen = text[start] === '"' && (end - start < 2 || text[end - 1] !== '"');
  return { start, end: isOpen ? offset : end };
}

const touches = ({ start, end }: TextRange, offset: number): boolean => start <= offset && offset <= end;
const endBefore = (container: JsonObject | JsonArray, offset: number): number | undefined =>
  membersOf(container).findLast(({ end }) => end <= offset)?.end;

function locateIn(text: string, object: JsonObject, pointer: JsonPointer, offset: number): Cursor | undefined {
  const here = { start: offset, end: offset };
  const cursor = (expects: Cursor['expects'], range: TextRange, property?: JsonProperty, list?: JsonArray): Cursor => {
    const previousEnd = expects === 'value' ? undefined : endBefore(list ?? object, range.start);
    return { expects, object, pointer, property, range, previousEnd };
  };
  const property = object.properties.findLast(({ keyStart }) => keyStart <= offset);
  if (!property) return cursor('name', here);
  const { key, keyStart, keyEnd, value } = property;
  if (offset <= keyEnd) return cursor('name', tokenRange(text, { start: keyStart, end: keyEnd }, offset), property);
  if (isContainer(value) && isInside(text, value, offset)) {
    if (value.kind === 'object') return locateIn(text, value, [...pointer, key], offset);
    const index = value.items.findIndex((item) => isInside(text, item, offset) || touches(item, offset));
    const item = value.items[index];
    if (item?.kind === 'object' && isInside(text, item, offset))
      return locateIn(text, item, [...pointer, key, index], offset);
    const isScalar = item !== undefined && !isContainer(item);
    return cursor('item', isScalar ? tokenRange(text, item, offset) : here, property, value);
  }
  if (value && !isContainer(value) && touches(value, offset))
    return cursor('value', tokenRange(text, value, offset), property);
  if (value && offset <= value.start) return undefined;
  return !value && /^\s*:\s*$/.test(text.slice(keyEnd, offset))
    ? cursor('value', here, property)
    : cursor('name', here);
}

/** Undefined outside the root object, or where nothing can be typed. The text may be half typed. */
export function locate(text: string, offset: number): Cursor | undefined {
  const { root } = parseJson(text.replace(/^\uFEFF/, ' '));
  return root?.kind === 'object' && isInside(text, root, offset) ? locateIn(text, root, [], offset) : undefined;
}
