import { parseJson, type JsonSyntax } from '../../formats/json-parser.ts';
import { lineLocator } from '../../formats/lines.ts';
import { EngineError, message, type Issue, type Message } from '../../issue.ts';
import type { Json } from '../../json.ts';

/** Slips that leave no doubt about what was meant. */
const HARMLESS = new Set([
  'json-comment',
  'json-trailing-comma',
  'json-wrong-quotes',
  'json-odd-space',
  'json-control-character',
]);

function valueOf(syntax: JsonSyntax | undefined): Json {
  if (syntax?.kind === 'object')
    return Object.fromEntries(syntax.properties.map(({ key, value }) => [key, valueOf(value)]));
  if (syntax?.kind === 'array') return syntax.items.map(valueOf);
  if (syntax?.kind === 'number') return Number(syntax.text);
  if (syntax?.kind === 'boolean') return syntax.text === 'true';
  return syntax?.kind === 'string' ? syntax.text : null;
}

/** An issue as a sentence that starts with its line and column. */
export function located({ code, params, range }: Pick<Issue, 'code' | 'params' | 'range'>, text: string): Message {
  const { line, column } = lineLocator(text)(range.start);
  return message('package-file-position', { line: String(line), column: String(column), what: { code, params } });
}

/** Parses JSON, forgiving harmless slips and naming the first. Throws an `EngineError` for any other. */
export function parseLeniently(text: string): { value: Json; slip?: Message } {
  try {
    return { value: JSON.parse(text) };
  } catch {
    const { root, issues } = parseJson(text);
    const fault = issues.find(({ code }) => !HARMLESS.has(code));
    if (fault) throw new EngineError(located(fault, text));
    return { value: valueOf(root), slip: issues[0] && located(issues[0], text) };
  }
}
