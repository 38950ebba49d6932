import type { Shape } from '../../elements/shape.ts';
import { readXml, XHTML_NAMESPACE } from '../../formats/xml-reader.ts';
import { asList, isRecord, type Json, type JsonRecord } from '../../json.ts';
import { childShapeOf } from '../field-rules.ts';
import { rawNumberText } from './layout.ts';

export interface XmlStyle {
  readonly indent: string;
  /** Of FHIR's namespace, with its colon, where the document uses one. */
  readonly prefix?: string;
  /** Writes an element in its own way, if it returns a text. */
  readonly leaf?: (name: string, value: Json) => string | undefined;
}

const escapedForXml = (text: string): string =>
  text.replace(
    /[&<"\t\r\n]/g,
    (character) => ({ '&': '&amp;', '<': '&lt;', '"': '&quot;' })[character] ?? `&#${character.charCodeAt(0)};`,
  );

/** A primitive as an attribute writes it, with its quotes. */
export const attributeValue = (value: Json): string => `"${escapedForXml(rawNumberText(value) ?? String(value))}"`;

/** Markup that is half typed would break the whole document, so it is written as text until it is whole. */
function narrative(xhtml: string): string {
  const { root, syntaxIssues } = readXml(xhtml);
  const isWhole = root?.resourceType === 'div' && root.start === 0 && syntaxIssues.length === 0;
  return isWhole
    ? xhtml
    : `<div xmlns="${XHTML_NAMESPACE}">${xhtml.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</div>`;
}

export const isScalar = (value: Json): boolean => typeof value !== 'object' || rawNumberText(value) !== undefined;

/** The lines of the children of a value, in the order of the definition, and its attributes apart. */
function xmlContent(
  record: JsonRecord,
  shape: Shape | undefined,
  style: XmlStyle,
): { attributes: string; lines: string[] } {
  const names = new Set(Object.keys(record).map((key) => key.replace(/^_/, '')));
  let attributes = '';
  const lines: string[] = [];
  for (const [name, { field }] of shape?.properties ?? []) {
    if (!names.has(name)) continue;
    const [values, extras] = [asList(record[name]), asList(record[`_${name}`])];
    for (let index = 0; index < Math.max(values.length, extras.length); index++) {
      const value = values[index] ?? null;
      if (field.isAttribute) attributes += ` ${name}=${attributeValue(value)}`;
      else lines.push(...xmlElement(name, value, childShapeOf(shape, name, value), style, extras[index]));
    }
  }
  return { attributes, lines };
}

/** The lines of the XML for a JSON value. `extra` is the `_name` half of a primitive. */
export function xmlElement(
  name: string,
  value: Json,
  shape: Shape | undefined,
  style: XmlStyle,
  extra?: Json,
): string[] {
  const leaf = style.leaf?.(name, value);
  if (leaf !== undefined) return [leaf];
  if (shape?.type === 'xhtml') return [narrative(String(value))];
  const { indent, prefix = '' } = style;
  const enclose = (tag: string, attributes: string, lines: string[]): string[] =>
    lines.length === 0
      ? [`<${prefix}${tag}${attributes}/>`]
      : [`<${prefix}${tag}${attributes}>`, ...lines.map((line) => indent + line), `</${prefix}${tag}>`];
  const record = isScalar(value) || value === null ? extra : value;
  const { attributes, lines } = xmlContent(isRecord(record) ? record : {}, shape, style);
  if (isRecord(value) && value.resourceType === shape?.type && shape)
    return enclose(name, '', enclose(shape.type, attributes, lines));
  return enclose(name, attributes + (isScalar(value) ? ` value=${attributeValue(value)}` : ''), lines);
}
