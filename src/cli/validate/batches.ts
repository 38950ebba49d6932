import { decodeText, TOO_LARGE } from '../../fhir/formats/decode.ts';
import { message, type Message } from '../../fhir/issue.ts';
import { LIMITS } from '../../fhir/limits.ts';
import { hasBytesAt } from '../../fhir/packages/reading/bytes.ts';
import { resumed } from './inputs.ts';

const [LINE_FEED, RETURN] = [0x0a, 0x0d];
const NDJSON_NAME = /\.(ndjson|jsonl)(\.gz)?$/i;
const HEAD_BYTES = 1 << 16;

/** A unit of work: a whole file, some lines of NDJSON, or something to say instead. Lines count from 1. */
export type Batch =
  | { readonly kind: 'resource'; readonly bytes: Uint8Array }
  | { readonly kind: 'lines'; readonly bytes: Uint8Array; readonly line: number }
  | { readonly kind: 'refusal' | 'notice' | 'failure'; readonly what: Message; readonly line: number };

/** Whether a text is NDJSON; undefined while more of it could change the answer. */
function isNdjson(head: string, path: string): boolean | undefined {
  const text = head.trimStart();
  const end = text.search(/[\r\n]/);
  const first = (end < 0 ? text : text.slice(0, end)).trimEnd();
  if (NDJSON_NAME.test(path)) return first === '' ? undefined : first !== '{' && !first.startsWith('<');
  if (first !== '' && !first.startsWith('{')) return false;
  if (end >= 0 && !first.endsWith('}')) return false;
  const second = end < 0 ? '' : text.slice(end).trimStart();
  return second === '' ? undefined : second.startsWith('{');
}

export function* linesOf(bytes: Uint8Array): Generator<Uint8Array> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let start = 0; start < buffer.length;) {
    const found = buffer.indexOf(LINE_FEED, start);
    const end = found < 0 ? buffer.length : found;
    yield buffer.subarray(start, end);
    start = end + 1;
  }
}

/** Cuts at line ends. Of a line that is over the limit, nothing is kept. */
async function* lineBatches(chunks: AsyncIterable<Buffer>): AsyncGenerator<Batch> {
  let held: Buffer[] = [];
  let heldBytes = 0;
  let line = 1;
  const isTooLong = (): boolean => heldBytes > LIMITS.resourceBytes;
  for await (const chunk of chunks) {
    const first = chunk.indexOf(LINE_FEED);
    heldBytes += first < 0 ? chunk.length : first;
    if (isTooLong()) held = [];
    else if (first < 0) held.push(chunk);
    if (first < 0) continue;
    if (isTooLong()) yield { kind: 'refusal', what: TOO_LARGE, line };
    const end = chunk.lastIndexOf(LINE_FEED) + 1;
    yield { kind: 'lines', bytes: Buffer.concat([...held, chunk.subarray(isTooLong() ? first : 0, end)]), line };
    for (let at = first; at >= 0; at = chunk.indexOf(LINE_FEED, at + 1)) line++;
    held = [chunk.subarray(end)];
    heldBytes = chunk.length - end;
  }
  yield isTooLong() ? { kind: 'refusal', what: TOO_LARGE, line } : { kind: 'lines', bytes: Buffer.concat(held), line };
}

async function* asUtf8(chunks: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<Buffer> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
}

/** For lines that end with a carriage return alone. */
async function* withLineFeeds(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) yield Buffer.from(chunk.map((byte) => (byte === RETURN ? LINE_FEED : byte)));
}

/** The work that a file's content amounts to. The content tells NDJSON from one resource; the name only helps. */
export async function* batchesOf(path: string, chunks: AsyncGenerator<Buffer>): AsyncGenerator<Batch> {
  const head: Buffer[] = [];
  let size = 0;
  let hasEnded = false;
  const readUpTo = async (wanted: number): Promise<Buffer> => {
    while (!hasEnded && size < wanted) {
      const next = await chunks.next();
      if (next.done) hasEnded = true;
      else size += next.value.length;
      if (!next.done) head.push(next.value);
    }
    return Buffer.concat(head);
  };
  try {
    for (let wanted = HEAD_BYTES; ; wanted = Math.min(size * 4, LIMITS.resourceBytes + HEAD_BYTES)) {
      const bytes = await readUpTo(wanted);
      if (hasBytesAt(bytes, 0, 'PK\x03\x04') || hasBytesAt(bytes, 257, 'ustar\0')) {
        return yield { kind: 'failure', what: message('text-is-archive', {}), line: 1 };
      }
      const { text, encoding } = decodeText(bytes);
      const answer = isNdjson(text, path);
      if (answer === undefined && !hasEnded && size < LIMITS.resourceBytes + HEAD_BYTES) continue;
      // An export may rightly be empty.
      if (!(answer ?? NDJSON_NAME.test(path))) break;
      let lines = resumed(bytes, chunks);
      if (encoding.startsWith('UTF-16')) {
        yield { kind: 'notice', what: message('text-encoding', { encoding }), line: 1 };
        lines = asUtf8(lines, encoding);
      }
      return yield* lineBatches(/\r./.test(text) && !text.includes('\n') ? withLineFeeds(lines) : lines);
    }
    const bytes = await readUpTo(LIMITS.resourceBytes + 1);
    yield size > LIMITS.resourceBytes ? { kind: 'refusal', what: TOO_LARGE, line: 1 } : { kind: 'resource', bytes };
  } finally {
    await chunks.return(undefined);
  }
}
