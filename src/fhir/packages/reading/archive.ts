import { EngineError, message } from '../../issue.ts';
import { hasBytesAt, isGzip, SLICE_BYTES } from './bytes.ts';
import { MAX_ARCHIVE_BYTES, packageTooLarge, Quota } from './quota.ts';
import { isTarHeader, TarReader, type FileSink } from './tar.ts';
import { pacer, type TaskOptions } from './task.ts';

export interface ArchiveVisitor {
  /** `path` is relative, with `/` between its parts and no `..`. Return nothing to pass over the file. */
  open(path: string): FileSink | undefined;
  /** A file whose path would leave the folder. It is never opened. */
  refuse(path: string): void;
}

const isZip = (bytes: Uint8Array): boolean => hasBytesAt(bytes, 0, 'PK\x03\x04') || hasBytesAt(bytes, 0, 'PK\x05\x06');

/** The content decides, never the file's extension. */
export const isArchive = (bytes: Uint8Array): boolean => isGzip(bytes) || isZip(bytes) || isTarHeader(bytes);

function safePath(path: string): string | undefined {
  const parts = path.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  const escapes = /^([\\/]|[a-z]:)|\0/i.test(path) || parts.some((part) => /^\.\.[. ]*$/.test(part));
  return escapes || parts.length === 0 ? undefined : parts.join('/');
}

async function* slicesOf(bytes: Uint8Array, options: TaskOptions): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const pace = pacer(options);
  for (let done = 0; done < bytes.length; done += SLICE_BYTES) {
    await pace({ stage: 'unpack', done, total: bytes.length });
    yield new Uint8Array(bytes.subarray(done, done + SLICE_BYTES));
  }
}

/** The platform's own gunzip is faster than fflate's, and checks the checksum. */
async function* gunzipped(slices: AsyncIterator<Uint8Array<ArrayBuffer>>): AsyncGenerator<Uint8Array> {
  const source = new ReadableStream<BufferSource>({
    async pull(controller) {
      const { done, value } = await slices.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
  const reader = source.pipeThrough(new DecompressionStream('gzip')).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // Whatever stopped the reading is already on its way to the caller.
    await reader.cancel().catch(() => undefined);
  }
}

type Opener = (path: string, size: number) => FileSink | undefined;

async function unpackTar(source: string, bytes: Uint8Array, open: Opener, options: TaskOptions): Promise<void> {
  const tar = new TarReader(open);
  const slices = slicesOf(bytes, options);
  const pace = pacer({ signal: options.signal });
  let done = 0;
  for await (const chunk of isGzip(bytes) ? gunzipped(slices) : slices) {
    done += chunk.length;
    if (done > MAX_ARCHIVE_BYTES) throw packageTooLarge(source);
    tar.push(chunk);
    await pace({ stage: 'unpack', done, total: undefined });
  }
  if (!tar.isComplete) throw new SyntaxError('Truncated tar');
}

async function unpackZip(bytes: Uint8Array, open: Opener, options: TaskOptions): Promise<void> {
  const { zipEntries } = await import('./zip.ts');
  // Every file is counted before any is unpacked, so that a refusal is immediate.
  const wanted = [];
  for (const entry of zipEntries(bytes)) {
    const sink = /[\\/]$/.test(entry.path) ? undefined : open(entry.path, entry.size);
    if (sink) wanted.push({ entry, sink });
  }
  const total = wanted.reduce((sum, { entry }) => sum + entry.size, 0);
  const pace = pacer(options);
  let done = 0;
  for (const { entry, sink } of wanted) {
    for (const chunk of entry.chunks()) {
      sink.write(chunk);
      done += chunk.length;
      await pace({ stage: 'unpack', done, total });
    }
    sink.end();
  }
}

/**
 * Streams the files of a .tgz, .tar or .zip to the visitor. Throws an `EngineError` if it is damaged or too large. An
 * archive within another shares its `quota`.
 */
export async function unpack(
  source: string,
  bytes: Uint8Array,
  visitor: ArchiveVisitor,
  options: TaskOptions = {},
  quota = new Quota(source),
): Promise<void> {
  const open: Opener = (written, size) => {
    quota.addFile(size);
    const path = safePath(written);
    if (path === undefined) visitor.refuse(written);
    return path === undefined ? undefined : visitor.open(path);
  };
  try {
    await (isZip(bytes) ? unpackZip(bytes, open, options) : unpackTar(source, bytes, open, options));
  } catch (cause) {
    options.signal?.throwIfAborted();
    // A visitor that writes to a disk has failures of its own, which are not the archive's.
    if (cause instanceof EngineError || (cause instanceof Error && 'syscall' in cause)) throw cause;
    throw new EngineError(message('package-archive-damaged', { source }), { cause });
  }
}
