import { parseJson, type JsonSyntax } from '../../formats/json-parser.ts';
import { isRecord, type Json } from '../../json.ts';

/** How a document is laid out. A document on one line has an empty `lineEnd`. */
export interface Layout {
  readonly indent: string;
  readonly lineEnd: string;
  /** What follows a colon, and a comma that does not end a line. */
  readonly gap: string;
}

export const DEFAULT_LAYOUT: Layout = { indent: '  ', lineEnd: '\n', gap: ' ' };

const NUMBER_KEY = '#number';
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** A number to be written as given, such as `1.50`. It is plain data. Text that is no number is written as a string. */
export const rawNumber = (written: string): Json => (JSON_NUMBER.test(written) ? { [NUMBER_KEY]: written } : written);

export function rawNumberText(value: Json | undefined): string | undefined {
  const written = isRecord(value) ? value[NUMBER_KEY] : undefined;
  return typeof written === 'string' && JSON_NUMBER.test(written) ? written : undefined;
}

/** The blanks that open the line of an offset. */
export function indentAt(text: string, offset: number): string {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return /^[ \t]*/.exec(text.slice(start, offset))?.[0] ?? '';
}

export function layoutOf(text: string): Layout {
  const body = text.trim();
  const lineEnd = /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';
  if (body.includes(':') && !/[\r\n]/.test(body)) return { indent: '', lineEnd: '', gap: /": /.test(body) ? ' ' : '' };
  const margin = indentAt(text, text.length - text.trimStart().length);
  const indent = /[\r\n]([ \t]*)"/.exec(body)?.[1]?.slice(margin.length);
  return { indent: indent ?? DEFAULT_LAYOUT.indent, lineEnd, gap: ' ' };
}

export function enclose(brackets: '{}' | '[]', members: readonly string[], layout: Layout, margin: string): string {
  if (members.length === 0) return brackets;
  if (!layout.lineEnd) return `${brackets[0]}${members.join(`,${layout.gap}`)}${brackets[1]}`;
  const opening = layout.lineEnd + margin + layout.indent;
  return `${brackets[0]}${opening}${members.join(`,${opening}`)}${layout.lineEnd}${margin}${brackets[1]}`;
}

/** Writes a value whose first line is already indented by `margin`. */
export function printJson(value: Json, layout = DEFAULT_LAYOUT, margin = ''): string {
  const print = (member: Json): string => printJson(member, layout, margin + layout.indent);
  if (Array.isArray(value)) return enclose('[]', value.map(print), layout, margin);
  if (!isRecord(value)) return JSON.stringify(value);
  const members = Object.entries(value).flatMap(([key, member]) =>
    member === undefined ? [] : [`${JSON.stringify(key)}:${layout.gap}${print(member)}`],
  );
  return rawNumberText(value) ?? enclose('{}', members, layout, margin);
}

/** Lays out a part of `text` again, copying its keys and values as they are written. */
export function reprint(text: string, node: JsonSyntax, layout: Layout, margin: string): string {
  const print = (member: JsonSyntax | undefined): string =>
    member ? reprint(text, member, layout, margin + layout.indent) : '';
  if (node.kind === 'array') return enclose('[]', node.items.map(print), layout, margin);
  if (node.kind !== 'object') return text.slice(node.start, node.end);
  const members = node.properties.map(
    ({ keyStart, keyEnd, value }) => `${text.slice(keyStart, keyEnd)}:${layout.gap}${print(value)}`,
  );
  return enclose('{}', members, layout, margin);
}

/** Changes only the blanks between tokens. A text with a syntax error is returned as it is. */
export function formatJson(text: string, indent?: string): string {
  const { root, issues } = parseJson(text);
  if (!root || issues.length > 0) return text;
  const own = layoutOf(text);
  const layout = { indent: indent ?? (own.indent || DEFAULT_LAYOUT.indent), lineEnd: own.lineEnd || '\n', gap: ' ' };
  return reprint(text, root, layout, '') + layout.lineEnd;
}

/** A part of a document as data, its numbers in their written form. */
export function valueOfSyntax(node: JsonSyntax): Json {
  if (node.kind === 'array') return node.items.map(valueOfSyntax);
  if (node.kind === 'object')
    return Object.fromEntries(node.properties.map(({ key, value }) => [key, value && valueOfSyntax(value)]));
  if (node.kind === 'number') return rawNumber(node.text);
  if (node.kind === 'boolean') return node.text === 'true';
  return node.kind === 'null' ? null : node.text;
}
