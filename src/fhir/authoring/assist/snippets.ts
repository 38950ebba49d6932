import type { Field, Shape } from '../../elements/shape.ts';
import { isPrimitiveType, jsonKindOf } from '../../formats/primitive-types.ts';
import { XHTML_NAMESPACE } from '../../formats/xml-reader.ts';
import { asList, isRecord, type Json, type JsonRecord } from '../../json.ts';
import { printJson } from '../edits/layout.ts';
import { mergePatterns } from '../edits/patterns.ts';
import { xmlElement } from '../edits/xml-fragment.ts';
import { fieldsInWritingOrder, isClosed, writableTypes } from '../field-rules.ts';
import { seed } from '../seed.ts';

/** Marks, in a value, a place for the user to fill; what follows it is written around the tab stop, `@`. */
const STOP = '\uE000';
const WRITTEN_STOP = /"\uE000((?:\\.|[^"\\])*)"/g;
const SNIPPET_LAYOUT = { indent: '\t', lineEnd: '\n', gap: ' ' };
const MAX_DEPTH = 6;

const FORMATS: Record<string, string | undefined> = {
  date: 'YYYY-MM-DD',
  dateTime: 'YYYY-MM-DD',
  instant: 'YYYY-MM-DDThh:mm:ssZ',
  time: 'hh:mm:ss',
};

export const EMPTY_OBJECT: Json = `${STOP}{$@}`;
export const EMPTY_STRING: Json = `${STOP}"$@"`;
export const EMPTY_LIST: Json = `${STOP}[$@]`;

function primitiveStop(type: string): Json {
  const [kind, format] = [jsonKindOf(type), FORMATS[type]];
  if (kind === 'boolean') return `${STOP}\${@|true,false|}`;
  if (kind === 'number') return `${STOP}\${@:1}`;
  return format ? `${STOP}"\${@:${format}}"` : EMPTY_STRING;
}

function requiredItems(field: Field, depth: number): [name: string, value: Json][] {
  const sliced = field.slices.flatMap((slice) => requiredItems(slice, depth));
  const [type, otherType] = writableTypes(field);
  if (sliced.length > 0 || field.min === 0 || type === undefined || otherType !== undefined) return sliced;
  return [[field.propertyName(type), skeletonOf(field, type, depth + 1)]];
}

/** The children that a value must have, each with what is set of it and a tab stop for the rest. */
export function requiredChildren(shape: Shape, start: Json | undefined, depth = 0): JsonRecord {
  const known = isRecord(start) ? start : {};
  const record: JsonRecord = { resourceType: known.resourceType };
  for (const field of fieldsInWritingOrder(shape)) {
    for (const type of field.baseTypes) record[field.propertyName(type)] = known[field.propertyName(type)];
    const items = depth < MAX_DEPTH ? requiredItems(field, depth) : [];
    const [type, otherType] = field.max > 0 ? writableTypes(field) : [];
    const isExtensionValue = shape.type === 'Extension' && field.stem === 'value' && record.extension === undefined;
    if (items.length === 0 && isExtensionValue && type !== undefined && otherType === undefined)
      items.push([field.propertyName(type), skeletonOf(field, type, depth + 1)]);
    for (const [name] of items) {
      const values = items.filter(([other]) => other === name).map(([, value]) => value);
      const given = asList(known[name]);
      // What a pattern above sets is kept; what the seed set is in the skeleton too.
      const isWhole = given.length > 0 && field.slices.length === 0 && !isRecord(values[0]);
      const merged = field.repeats
        ? mergePatterns(values, given)
        : mergePatterns(values[0], given[0] ?? values[0] ?? null);
      record[name] = isWhole ? known[name] : merged;
    }
  }
  return record;
}

/** A new item of a field or slice: its seed, and tab stops for what else it must have. */
export function skeletonOf(field: Field, type: string, depth = 0): Json {
  const start = seed(field, type);
  if (isPrimitiveType(type)) return start ?? primitiveStop(type);
  const shape = field.shape(type);
  if (start !== undefined && shape.elements.some(({ fixed }) => fixed)) return start;
  const record = requiredChildren(shape, start, depth);
  return Object.values(record).some((value) => value !== undefined) ? record : EMPTY_OBJECT;
}

/** The value of a new property: for a list, its required slices, or else one item. */
export function propertySkeleton(field: Field, type: string): Json {
  if (!field.repeats) return skeletonOf(field.slices.find(({ types }) => types.includes(type)) ?? field, type);
  const required = field.slices.flatMap((slice) => requiredItems(slice, 0)).map(([, value]) => value);
  if (required.length > 0) return required;
  return isClosed(field) || field.slices.length > 0 || type === 'Extension' ? EMPTY_LIST : [skeletonOf(field, type)];
}

/** A text that a snippet writes as it is. */
export const literal = (text: string): string => text.replace(/[\\$]/g, '\\$&');

/** A value in the snippet syntax of the Language Server Protocol, indented with tabs. */
export function snippetOf(value: Json): string {
  let stops = 0;
  return printJson(value, SNIPPET_LAYOUT)
    .split(WRITTEN_STOP)
    .map((piece, position) =>
      position % 2 === 0 ? literal(piece) : piece.replaceAll('\\"', '"').replace('@', String(++stops)),
    )
    .join('');
}

/** The properties of a record as a snippet, without its braces. */
export const propertiesSnippet = (record: JsonRecord): string => snippetOf(record).slice(2, -2).replace(/^\t/gm, '');

/** The same as an XML element. */
export function xmlSnippetOf(name: string, value: Json, shape: Shape | undefined): string {
  const leaf = (tag: string, own: Json): string | undefined => {
    if (own === EMPTY_STRING && tag === 'div') return `<div xmlns="${XHTML_NAMESPACE}">${STOP}$@</div>`;
    return own === EMPTY_OBJECT || own === EMPTY_LIST ? `<${tag}>${STOP}$@</${tag}>` : undefined;
  };
  let stops = 0;
  return xmlElement(name, value, shape, { indent: '\t', leaf })
    .join('\n')
    .split(/\uE000([^"<]*)/)
    .map((piece, position) =>
      position % 2 === 0 ? literal(piece) : piece.replaceAll('&quot;', '').replace('@', String(++stops)),
    )
    .join('');
}
