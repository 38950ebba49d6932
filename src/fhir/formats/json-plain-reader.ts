import { LIMITS } from '../limits.ts';
import { interned } from '../memo.ts';
import { JsonScanner } from './json-scanner.ts';
import { InstanceNode } from './node.ts';

const [QUOTE, COMMA, COLON, END] = [0x22, 0x2c, 0x3a, -1];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
const [BACKSLASH, UNDERSCORE] = [0x5c, 0x5f];
const LITERAL = /true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const MAX_KEY_LENGTH = 64;
/** Duplicate keys are found by scanning. */
const MAX_KEYS = 200;

/** The latest key of each hash. A key that is met again costs no allocation. */
const KNOWN_KEYS: string[] = new Array<string>(4096).fill('');

/** Each method returns false as soon as it meets anything unusual. */
class PlainReader extends JsonScanner {
  /** The children and keys read so far of every open object, innermost last. */
  private readonly nodes: InstanceNode[] = [];
  private readonly keys: string[] = [];

  read(): InstanceNode | undefined {
    const root = new InstanceNode('', undefined, 'object');
    const isPlain = this.peek() === OPEN_OBJECT && this.readValue(root, 0) && this.peek() === END;
    if (!isPlain || this.issues.length > 0) return undefined;
    const type = root.child('resourceType');
    root.labelStart = type?.keyStart ?? root.start;
    root.labelEnd = type?.end ?? root.start + 1;
    return type?.inArray ? undefined : root;
  }

  private readValue(node: InstanceNode, depth: number): boolean {
    const code = this.peek();
    node.start = node.valueStart = this.offset;
    if (code === QUOTE) {
      node.writtenAs = 'string';
      node.value = this.readString();
    } else if (code !== OPEN_OBJECT) {
      node.writtenAs = code > COLON ? 'boolean' : 'number';
      node.value = this.match(LITERAL)?.[0];
      if (node.value === undefined) return false;
    } else if (!this.readObject(node, depth + 1)) return false;
    node.end = node.valueEnd = this.offset;
    return true;
  }

  private readObject(node: InstanceNode, depth: number): boolean {
    const { nodes, keys } = this;
    const firstNode = nodes.length;
    const firstKey = keys.length;
    // One level is kept for an array.
    if (depth >= LIMITS.nesting) return false;
    do {
      this.offset++;
      if (this.peek() !== QUOTE) return false;
      const keyStart = this.offset;
      const key = this.readKey();
      if (key === undefined || keys.includes(key, firstKey) || keys.push(key) - firstKey > MAX_KEYS) return false;
      if (!this.readProperty(node, key, keyStart, depth)) return false;
    } while (this.peek() === COMMA);
    node.children = nodes.splice(firstNode);
    while (keys.length > firstKey) keys.pop();
    return this.skip(CLOSE_OBJECT);
  }

  private readProperty(parent: InstanceNode, name: string, keyStart: number, depth: number): boolean {
    const keyEnd = this.offset;
    if (!this.skip(COLON)) return false;
    const inArray = this.skip(OPEN_ARRAY);
    let index = 0;
    do {
      const node = new InstanceNode(name, parent, 'object');
      if (!this.readValue(node, inArray ? depth + 1 : depth)) return false;
      const opening = inArray ? node.children[0] : undefined;
      node.index = index++;
      node.inArray = inArray;
      node.keyStart = keyStart;
      node.keyEnd = keyEnd;
      node.labelStart = opening ? node.start : keyStart;
      node.labelEnd = opening ? opening.labelEnd : keyEnd;
      if (name === 'resourceType' && !inArray && node.writtenAs === 'string') parent.resourceType = node.value;
      this.nodes.push(node);
    } while (inArray && this.skip(COMMA));
    return !inArray || this.skip(CLOSE_ARRAY);
  }

  private readKey(): string | undefined {
    const { text } = this;
    const start = this.offset + 1;
    let [end, hash] = [start, 0];
    for (let code = text.charCodeAt(end); code !== QUOTE; code = text.charCodeAt(++end)) {
      if (!(code >= 0x20) || code === BACKSLASH || end - start > MAX_KEY_LENGTH) return undefined;
      hash = (hash * 31 + code) & (KNOWN_KEYS.length - 1);
    }
    if (text.charCodeAt(start) === UNDERSCORE) return undefined;
    this.offset = end + 1;
    const known = KNOWN_KEYS[hash];
    if (known?.length === end - start && text.startsWith(known, start)) return known;
    return (KNOWN_KEYS[hash] = interned(text.slice(start, end)));
  }

  private skip(code: number): boolean {
    if (this.peek() !== code) return false;
    this.offset++;
    return true;
  }
}

/**
 * Reads faultless JSON with no `_name` companion straight into nodes; undefined for anything else. It spares most
 * instances a syntax tree, which doubles the memory that a large one holds while it is read.
 */
export const readPlainJson = (text: string): InstanceNode | undefined => new PlainReader(text).read();
