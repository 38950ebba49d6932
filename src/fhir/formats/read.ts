import { textIssue } from '../issue.ts';
import { LIMITS } from '../limits.ts';
import { withoutCodeFence } from './code-fence.ts';
import { formatOf, TOO_LARGE } from './decode.ts';
import { readJson } from './json-reader.ts';
import type { InstanceDocument } from './node.ts';
import { readXml } from './xml-reader.ts';

const UTF8_BYTES_PER_UNIT = 3;

function isTooLarge(text: string): boolean {
  if (text.length * UTF8_BYTES_PER_UNIT <= LIMITS.resourceBytes) return false;
  return text.length > LIMITS.resourceBytes || new TextEncoder().encode(text).length > LIMITS.resourceBytes;
}

/** Reads FHIR JSON or XML. Faults are part of the result. */
export function readInstance(text: string): InstanceDocument {
  const format = formatOf(text);
  if (isTooLarge(text)) {
    return { format, root: undefined, syntaxIssues: [textIssue('error', TOO_LARGE, { start: 0, end: 0 })], faults: [] };
  }
  const { text: bare, issues } = withoutCodeFence(text);
  // A space stands in for a byte-order mark, so that offsets hold.
  const document = format === 'json' ? readJson(bare.startsWith('\uFEFF') ? ` ${bare.slice(1)}` : bare) : readXml(bare);
  if (issues.length === 0) return document;
  const others = document.syntaxIssues.filter(({ code }) => code !== 'xml-declaration-late');
  return { ...document, syntaxIssues: [...issues, ...others] };
}
