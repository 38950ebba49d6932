import type { Format } from '../formats/decode.ts';
import { writeJson, writeXml } from '../formats/write.ts';
import { EngineError, message } from '../issue.ts';
import type { Library } from '../packages/library.ts';
import { readBound } from './instance.ts';
import type { Structure } from './structure.ts';

/** Faults that conversion mends rather than suffers from. */
const HARMLESS = new Set([
  'xml-order',
  'xml-encoding',
  'xml-instruction',
  'xml-schema-attribute',
  'array-expected',
  'json-trailing-comma',
  'json-empty-array',
  'json-wrong-quotes',
]);

/**
 * Rewrites an instance as JSON or XML, keeping every value in its written form. Rather than drop content that it
 * cannot place, it throws an `EngineError`. May throw `Pending`.
 */
export function convert(text: string, to: Format, library: Library, profile?: Structure): string {
  const { root, issues } = readBound(text, library, profile);
  const blocking = issues.find(({ code, severity }) => severity === 'error' && !HARMLESS.has(code));
  if (blocking || !root)
    throw new EngineError(message('conversion-lossy', { reason: blocking ?? message('text-empty', {}) }));
  return `${to === 'json' ? writeJson(root) : writeXml(root)}\n`;
}

/** The JSON text of a definition written in XML, without what is unknown. Throws an `EngineError` if it is malformed. */
export function definitionAsJson(xml: string, library: Library): string {
  const { root, shape, issues } = readBound(xml, library);
  const malformed = issues.find(({ severity, location }) => severity === 'error' && (location === '' || !shape));
  if (malformed || !root) throw new EngineError(malformed ?? message('text-empty', {}));
  return writeJson(root);
}
