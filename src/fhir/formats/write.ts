import type { JsonRecord } from '../json.ts';
import { cached } from '../memo.ts';
import type { InstanceNode } from './node.ts';
import { isPrimitiveType, jsonKindOf } from './primitive-types.ts';
import { FHIR_NAMESPACE } from './xml-reader.ts';

const INDENT = '  ';
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

const boundChildren = (node: InstanceNode): InstanceNode[] => node.children.filter((child) => child.type !== undefined);

function jsonScalar({ value, type = '' }: InstanceNode): string {
  if (value === undefined) return 'null';
  const kind = jsonKindOf(type);
  const isBare = kind === 'number' ? JSON_NUMBER.test(value) : kind === 'boolean' && /^(true|false)$/.test(value);
  return isBare ? value : JSON.stringify(value);
}

const block = (brackets: string, lines: string[], indent: string): string =>
  lines.length === 0
    ? brackets
    : `${brackets[0]}\n${lines.map((line) => indent + INDENT + line).join(',\n')}\n${indent}${brackets[1]}`;

/** Writes a bound tree as JSON, with each value in its written form. Unknown elements are left out. */
export function writeJson(node: InstanceNode, indent = ''): string {
  const groups = new Map<string, InstanceNode[]>();
  for (const child of boundChildren(node)) cached(groups, child.name, () => []).push(child);
  const lines = node.resourceType === undefined ? [] : [`"resourceType": ${JSON.stringify(node.resourceType)}`];
  const inner = indent + INDENT;
  for (const [name, items] of groups) {
    const [first] = items;
    if (!first) continue;
    const add = (key: string, write: (item: InstanceNode, at: string) => string): void => {
      const isList = first.repeats || items.length > 1;
      const value = isList
        ? block(
            '[]',
            items.map((item) => write(item, inner + INDENT)),
            inner,
          )
        : write(first, inner);
      lines.push(`${JSON.stringify(key)}: ${value}`);
    };
    if (!isPrimitiveType(first.type ?? '')) {
      add(name, writeJson);
      continue;
    }
    if (items.some((item) => item.value !== undefined)) add(name, jsonScalar);
    if (items.some((item) => item.children.length > 0)) {
      add(`_${name}`, (item, at) => (item.children.length > 0 ? writeJson(item, at) : 'null'));
    }
  }
  return block('{}', lines, indent);
}

/** A bound resource or complex value as plain data. The written form of numbers is lost. */
export const toJsonValue = <Value = JsonRecord>(node: InstanceNode): Value => JSON.parse(writeJson(node));

const XML_ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const attribute = (name: string, value: string): string =>
  ` ${name}="${value.replace(/[&<>"\t\r\n]/g, (character) => XML_ESCAPES[character] ?? `&#${character.charCodeAt(0)};`)}"`;

function xmlElement(name: string, node: InstanceNode, indent: string, namespace = ''): string {
  const children = boundChildren(node).sort((left, right) => left.rank - right.rank);
  const attributes = children.filter(({ rank }) => rank < 0).map((child) => attribute(child.name, child.value ?? ''));
  const opening = `${indent}<${name}${namespace}${attributes.join('')}${node.value === undefined ? '' : attribute('value', node.value)}`;
  const content = children.filter(({ rank }) => rank >= 0).map((child) => xmlChild(child, indent + INDENT));
  return content.length === 0 ? `${opening}/>` : `${opening}>\n${content.join('\n')}\n${indent}</${name}>`;
}

function xmlChild(node: InstanceNode, indent: string): string {
  if (node.type === 'xhtml') return indent + (node.value ?? '');
  if (node.resourceType === undefined) return xmlElement(node.name, node, indent);
  return `${indent}<${node.name}>\n${xmlElement(node.resourceType, node, indent + INDENT)}\n${indent}</${node.name}>`;
}

/** Writes a bound tree as XML, in the order of the definitions. Unknown elements are left out. */
export function writeXml(root: InstanceNode): string {
  const name = root.resourceType ?? root.type?.replace(/.*\//, '') ?? '';
  return `<?xml version="1.0" encoding="UTF-8"?>\n${xmlElement(name, root, '', attribute('xmlns', FHIR_NAMESPACE))}`;
}
