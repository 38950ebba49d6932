import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { EngineError, message } from '../../fhir/issue.ts';
import { isGzip } from '../../fhir/packages/reading/bytes.ts';
import { isClutter, MANIFEST_FILE } from '../../fhir/packages/reading/layout.ts';
import type { Language } from '../../messages/catalogue.ts';
import { validateMessages } from '../../messages/cli-validate.ts';
import { cliMessages } from '../../messages/cli.ts';
import { filesUnder } from '../../node/folders.ts';
import { isSystemError } from '../../node/system-error.ts';
import { CommandFailure } from '../failure.ts';

const STANDARD_INPUT = '-';
const CHUNK_BYTES = 1 << 17;

export interface Input {
  readonly path: string;
  /** Unknown for a pipe. */
  readonly size: number | undefined;
}

export const labelOf = ({ path }: Input): string => (path === STANDARD_INPUT ? '<stdin>' : path);

function inputAt(path: string): Input {
  const stats = path === STANDARD_INPUT ? undefined : statSync(path);
  return { path, size: stats?.isFile() ? stats.size : undefined };
}

/** The files that the arguments stand for. A folder counts as several even when it has one, so output keeps its form. */
export function inputsOf(paths: readonly string[], language: Language): { inputs: Input[]; isSingle: boolean } {
  const text = validateMessages[language];
  if (paths.length === 0 && process.stdin.isTTY) throw new CommandFailure(text.noInput);
  if (paths.indexOf(STANDARD_INPUT) !== paths.lastIndexOf(STANDARD_INPUT)) throw new CommandFailure(text.stdinTwice);
  let isSingle = paths.length <= 1;
  const inputs = (paths.length === 0 ? [STANDARD_INPUT] : paths).flatMap((path) => {
    if (path === STANDARD_INPUT || !statSync(path).isDirectory()) return [inputAt(path)];
    isSingle = false;
    const files = [...filesUnder(path, (name) => isClutter(name) || name === MANIFEST_FILE)];
    const resources = files.filter((file) => /\.(json|xml|ndjson|jsonl)(\.gz)?$/i.test(file));
    if (resources.length === 0) throw new CommandFailure(cliMessages[language].about(path, text.emptyFolder));
    return resources.map((file) => inputAt(join(path, file)));
  });
  return { inputs, isSingle };
}

/** Without streams, which take longer to load than a small file takes to validate. */
function* fileChunks(path: string, size: number): Generator<Buffer> {
  const file = openSync(path, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(Math.min(size + 1, CHUNK_BYTES));
      const length = readSync(file, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

async function* rawChunks({ path, size }: Input, onRead: (bytes: number) => void): AsyncGenerator<Buffer> {
  const pipe = (): AsyncIterable<Buffer> => (path === STANDARD_INPUT ? process.stdin : createReadStream(path));
  for await (const chunk of size === undefined ? pipe() : fileChunks(path, size)) {
    onRead(chunk.length);
    yield chunk;
  }
}

/** Gives back what was taken from the start of a stream to look at it. */
export async function* resumed(head: Buffer, rest: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  yield head;
  yield* rest;
}

/** An input's content, gunzipped if need be. `onRead` counts the bytes as they are stored. */
export async function* contentOf(input: Input, onRead: (bytes: number) => void): AsyncGenerator<Buffer> {
  const chunks = rawChunks(input, onRead);
  const first = await chunks.next();
  if (first.done) return;
  if (!isGzip(first.value)) return yield* resumed(first.value, chunks);
  const [{ createGunzip }, { pipeline }] = await Promise.all([import('node:zlib'), import('node:stream')]);
  try {
    // A failure also ends the last stream, and is thrown from there.
    yield* pipeline(resumed(first.value, chunks), createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined);
  } catch (cause) {
    throw isSystemError(cause) ? cause : new EngineError(message('gzip-damaged', {}), { cause });
  }
}
