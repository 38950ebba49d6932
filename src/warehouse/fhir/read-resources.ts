import { isRecord, type JsonRecord } from '../../fhir/json.ts';
import type { DataFile, Watch } from '../files/data-file.ts';
import { countLineBreaks, headOf, LONGEST_TEXT, textOf, wholeTextOf } from '../files/text.ts';
import { fail, type Problem } from '../problem.ts';

export interface FoundResource {
  readonly type: string;
  readonly resource: JsonRecord;
  /** As written in the file. */
  readonly text: string;
  readonly line: number;
  /** In a Bundle: its own full URL, and the `Type/id` behind those of the other entries. */
  readonly fullUrl?: string;
  readonly aliases?: ReadonlyMap<string, string>;
}

type OnBadLine = (problem: Problem) => void;

const LINES_EXTENSION = /\.(?:ndjson|jsonl)(?:\.gz)?$/i;
const STRING_OR_BRACKET = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]]/g;

export function holdsResources(file: DataFile, head: string): boolean {
  return LINES_EXTENSION.test(file.name) || /^\s*(?:\{|\[[^]*"resourceType")/.test(head);
}

/** Where the objects at a path start and end in valid JSON. An array's items take the step `*`. */
function objectSpans(text: string, path: string): [start: number, end: number][] {
  const depth = path.split('/').length + 1;
  const open: { step: string; start: number; isArray: boolean }[] = [];
  const spans: [number, number][] = [];
  let key = '';
  for (const { 0: token, index } of text.matchAll(STRING_OR_BRACKET)) {
    if (token === '{' || token === '[') {
      open.push({ step: open.at(-1)?.isArray ? '*' : key, start: index, isArray: token === '[' });
    } else if (token === '}' || token === ']') {
      const steps = open.length === depth && token === '}' ? open.slice(1).map(({ step }) => step) : [];
      const closed = open.pop();
      if (closed && steps.join('/') === path) spans.push([closed.start, index + 1]);
    } else if (open.length < depth) key = token.slice(1, -1);
  }
  return spans;
}

function aliasesOf(entries: readonly JsonRecord[]): Map<string, string> {
  return new Map(
    entries.flatMap(({ fullUrl, resource }) =>
      typeof fullUrl === 'string' && isRecord(resource) && typeof resource.id === 'string'
        ? [[fullUrl, `${resource.resourceType}/${resource.id}`]]
        : [],
    ),
  );
}

/** The resource that a JSON value is, or those that a Bundle or an array holds. */
function* resourcesIn(
  value: unknown,
  found: Omit<FoundResource, 'type' | 'resource'>,
  reject: (line: number, text: string) => void,
  depth = 0,
): Generator<FoundResource> {
  const isBundle = isRecord(value) && value.resourceType === 'Bundle' && Array.isArray(value.entry) && depth < 4;
  if (!isBundle && !Array.isArray(value)) {
    if (isRecord(value) && typeof value.resourceType === 'string')
      yield { ...found, type: value.resourceType, resource: value };
    else reject(found.line, found.text);
    return;
  }
  const items: unknown[] = Array.isArray(value) ? value : Array.isArray(value.entry) ? value.entry : [];
  const entries = isBundle ? items.filter(isRecord) : [];
  const aliases = aliasesOf(entries);
  const spans = objectSpans(found.text, isBundle ? 'entry/*' : '*');
  let [line, offset, position] = [found.line, 0, 0];
  for (const item of items) {
    const [start, end] = (isRecord(item) && spans[position++]) || [offset, offset];
    line += countLineBreaks(found.text.slice(offset, start));
    offset = start;
    const written = found.text.slice(start, end);
    const span = isBundle ? objectSpans(written, 'resource').at(-1) : [0, written.length];
    if (!isRecord(item) || !span) {
      reject(line, JSON.stringify(item));
      continue;
    }
    const inner = {
      text: written.slice(...span),
      line: line + countLineBreaks(written.slice(0, span[0])),
      fullUrl: isBundle && typeof item.fullUrl === 'string' ? item.fullUrl : undefined,
      aliases,
    };
    yield* resourcesIn(isBundle ? item.resource : item, inner, reject, depth + 1);
  }
}

function* parsed(file: string, text: string, line: number, onBadLine: OnBadLine): Generator<FoundResource> {
  if (text.trim() === '') return;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const badByte = text.indexOf('\0');
    const offset = badByte === -1 ? Number(/position (\d+)/.exec(`${error}`)?.[1] ?? text.length) : badByte;
    const code = badByte === -1 ? 'json-invalid' : 'encoding-broken';
    const excerpt = text.slice(Math.max(text.lastIndexOf('\n', offset - 1) + 1, offset - 80), offset + 40);
    onBadLine({
      code,
      file,
      line: line + countLineBreaks(text, 0, offset),
      value: excerpt.replaceAll('\0', '\ufffd').split('\n')[0],
    });
    return;
  }
  yield* resourcesIn(value, { text, line }, (at, written) =>
    onBadLine({ code: 'not-a-resource', file, line: at, value: written }),
  );
}

const BATCH = 200;

function* inBatches(resources: Iterable<FoundResource>): Generator<FoundResource[]> {
  const batch: FoundResource[] = [];
  for (const resource of resources) if (batch.push(resource) === BATCH) yield batch.splice(0);
  if (batch.length > 0) yield batch;
}

/** The resources of an NDJSON file, streamed, or of a JSON document. A line that holds none is reported. */
export async function* readResources(
  file: DataFile,
  onBadLine: OnBadLine,
  watch: Watch = {},
): AsyncGenerator<FoundResource[]> {
  const options = { ...watch, marksBadBytes: true };
  const head = (await headOf(file, options)).trimStart();
  const firstLine = head.slice(0, Math.max(0, head.indexOf('\n'))).trim();
  if (LINES_EXTENSION.test(file.name) ? /^[{[]$/.test(firstLine) : /[{[,:]$/.test(firstLine)) {
    yield* inBatches(parsed(file.name, await wholeTextOf(file, options), 1, onBadLine));
    return;
  }
  let line = 1;
  let pending = '';
  function* fromLines(lines: readonly string[]): Generator<FoundResource> {
    // Files joined end to end keep their byte-order marks.
    for (const text of lines) yield* parsed(file.name, text.replace(/^\ufeff/, ''), line++, onBadLine);
  }
  for await (const text of textOf(file, options)) {
    if (pending.length + text.length > LONGEST_TEXT) fail('text-too-long', { file: file.name, line });
    const lines = text.split('\n');
    lines[0] = pending + lines[0];
    pending = lines.pop() ?? '';
    yield* inBatches(fromLines(lines));
  }
  yield* inBatches(fromLines([pending]));
}
