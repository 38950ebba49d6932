import { message, textIssue, type Message, type Remedy } from '../issue.ts';
import { parseJson, type JsonObject, type JsonProperty, type JsonSyntax } from './json-parser.ts';
import { readPlainJson } from './json-plain-reader.ts';
import { InstanceNode, type InstanceDocument, type NodeFault } from './node.ts';

const UNDERSCORE = 0x5f;
const REMOVE: Remedy = { kind: 'remove' };

const itemsOf = (value: JsonSyntax | undefined): readonly JsonSyntax[] =>
  value?.kind === 'array' ? value.items : value ? [value] : [];

/** Finds the first property with a key: by scanning, or through an index when they are many. */
function keyFinder(properties: readonly JsonProperty[]): (key: string) => JsonProperty | undefined {
  if (properties.length < 64) {
    return (key) => {
      for (const property of properties) if (property.key === key) return property;
      return undefined;
    };
  }
  const firsts = new Map(properties.toReversed().map((property) => [property.key, property]));
  return (key) => firsts.get(key);
}

/** Turns JSON syntax into instance nodes: arrays become siblings, and each `_name` joins its `name`. */
class JsonReader {
  readonly faults: NodeFault[] = [];

  readRoot(object: JsonObject): InstanceNode {
    const root = this.readNode('', undefined, object, undefined);
    const typeProperty = object.properties.find(({ key }) => key === 'resourceType');
    root.labelStart = typeProperty?.keyStart ?? object.start;
    root.labelEnd = typeProperty?.value?.end ?? typeProperty?.keyEnd ?? object.start + 1;
    return root;
  }

  private readChildren(parent: InstanceNode, { properties }: JsonObject): void {
    const children: InstanceNode[] = [];
    const find = keyFinder(properties);
    const hasCompanions = properties.some(({ key }) => key.charCodeAt(0) === UNDERSCORE);
    for (const property of properties) {
      const { key, value } = property;
      if (find(key) !== property) this.fault(parent, property, message('json-duplicate-key', { name: key }));
      else if (!hasCompanions) this.readProperty(parent, children, key, property, property, undefined);
      else if (key.charCodeAt(0) !== UNDERSCORE) {
        this.readProperty(parent, children, key, property, property, find(`_${key}`));
      } else if (!find(key.slice(1))) this.readProperty(parent, children, key.slice(1), property, undefined, property);
      if (key === 'resourceType' && value?.kind === 'string') parent.resourceType ??= value.text;
    }
    parent.children = children;
  }

  private readProperty(
    parent: InstanceNode,
    siblings: InstanceNode[],
    name: string,
    label: JsonProperty,
    main: JsonProperty | undefined,
    companion: JsonProperty | undefined,
  ): void {
    const inArray = label.value?.kind === 'array';
    // Only an array needs a null, to keep its items in line with their companions.
    if (main?.value?.kind === 'null' && companion?.value?.kind === 'object')
      this.fault(parent, main, message('json-null', { name }));
    const values = itemsOf(main?.value);
    const extras = companion ? this.companionItems(parent, name, companion, inArray) : undefined;
    if (inArray && main && values.length === 0) {
      this.fault(parent, main, message('json-empty-array', { name }), REMOVE);
    }
    // A half-typed property is present all the same: its syntax error is enough.
    const count = label.value ? Math.max(values.length, extras?.length ?? 0) : 1;
    for (let index = 0; index < count; index++) {
      const node = this.readNode(name, parent, values[index], extras?.[index]);
      node.index = index;
      node.inArray = inArray;
      node.keyStart = label.keyStart;
      node.keyEnd = label.keyEnd;
      const opening = inArray && node.writtenAs === 'object';
      node.labelStart = opening ? node.start : label.keyStart;
      node.labelEnd = opening ? (node.children[0]?.labelEnd ?? node.end) : label.keyEnd;
      siblings.push(node);
    }
  }

  private companionItems(parent: InstanceNode, name: string, property: JsonProperty, inArray: boolean): JsonSyntax[] {
    const items = itemsOf(property.value);
    const isPadding = (item: JsonSyntax): boolean => inArray && item.kind === 'null';
    const mirrors = (property.value?.kind === 'array') === inArray && items.length > 0;
    if (mirrors && items.every((item) => item.kind === 'object' || isPadding(item))) return [...items];
    if (property.value) this.fault(parent, property, message('json-companion-shape', { name }));
    return [];
  }

  private readNode(
    name: string,
    parent: InstanceNode | undefined,
    value?: JsonSyntax,
    extra?: JsonSyntax,
  ): InstanceNode {
    const node = new InstanceNode(name, parent, 'invalid');
    const written = value && value.kind !== 'null' ? value : (extra ?? value);
    node.start = node.valueStart = written?.start ?? 0;
    node.end = node.valueEnd = written?.end ?? 0;
    const range = written && { start: written.start, end: written.end };
    if (value?.kind === 'object') {
      node.writtenAs = 'object';
      this.readChildren(node, value);
      if (range && extra?.kind === 'object') {
        this.faults.push({ node, range: extra, what: message('json-companion-shape', { name }) });
      }
    } else if (value?.kind === 'array') {
      if (range) this.faults.push({ node, range, what: message('json-nested-array', { name }) });
    } else if (value && value.kind !== 'null') {
      node.writtenAs = value.kind;
      if (value.kind !== 'invalid') node.value = value.text;
    } else if (extra?.kind === 'object') node.writtenAs = 'companion';
    else if (range) this.faults.push({ node, range, what: message('json-null', { name }), remedy: REMOVE });
    if (extra?.kind === 'object' && node.writtenAs !== 'object') {
      this.readChildren(node, extra);
      if (extra.properties.length === 0 && node.value !== undefined) {
        this.faults.push({ node, range: extra, what: message('json-empty-companion', { name }) });
      }
    }
    node.isFaulty = node.writtenAs === 'invalid';
    return node;
  }

  private fault(node: InstanceNode, property: JsonProperty, what: Message, remedy?: Remedy): void {
    const range = { start: property.keyStart, end: property.keyEnd };
    this.faults.push({ node, what, range, property: property.key, remedy });
  }
}

export function readAnyJson(text: string): InstanceDocument {
  const { root, issues } = parseJson(text);
  const reader = new JsonReader();
  if (root && root.kind !== 'object') {
    const start = { start: root.start, end: root.start + 1 };
    const what = message(root.kind === 'array' ? 'json-array-of-resources' : 'json-not-an-object', {});
    issues.splice(0, issues.length, textIssue('error', what, start));
  }
  const node = root?.kind === 'object' ? reader.readRoot(root) : undefined;
  return { format: 'json', root: node, syntaxIssues: issues, faults: reader.faults };
}

export function readJson(text: string): InstanceDocument {
  const root = readPlainJson(text);
  return root ? { format: 'json', root, syntaxIssues: [], faults: [] } : readAnyJson(text);
}
