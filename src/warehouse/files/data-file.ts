import { Gunzip } from 'fflate';
import { fail } from '../problem.ts';

/** A file that can be read more than once, a piece at a time. */
export interface DataFile {
  readonly name: string;
  readonly size: number;
  chunks(): AsyncIterable<Uint8Array>;
}

export interface Watch {
  /** Told how many more bytes have been read. */
  readonly onBytes?: (count: number) => void;
  readonly signal?: AbortSignal;
}

const CHUNK_BYTES = 1 << 21;
/** Deflate expands up to a thousandfold, and the rows of a small piece are garbage before they cost a collection. */
const PIECE_BYTES = 1 << 15;

export function blobFile(name: string, blob: Blob): DataFile {
  return {
    name,
    size: blob.size,
    async *chunks() {
      for (let start = 0; start < blob.size; start += CHUNK_BYTES) {
        yield new Uint8Array(await blob.slice(start, start + CHUNK_BYTES).arrayBuffer());
      }
    },
  };
}

export function textFile(name: string, text: string): DataFile {
  return blobFile(name, new Blob([text]));
}

export function stopIfCancelled({ signal }: Watch): void {
  if (signal?.aborted) fail('cancelled');
}

/** The file's content, inflated if its first bytes say gzip, whatever its name. */
export async function* contentOf(file: DataFile, watch: Watch = {}): AsyncGenerator<Uint8Array> {
  const inflated: Uint8Array[] = [];
  let gunzip: Gunzip | undefined;
  let first = true;
  const inflate = (bytes: Uint8Array, last: boolean): Uint8Array[] => {
    try {
      gunzip?.push(bytes, last);
    } catch {
      fail('gzip-damaged', { file: file.name });
    }
    return inflated.splice(0).filter((piece) => piece.length > 0);
  };
  for await (const chunk of file.chunks()) {
    if (first && chunk[0] === 0x1f && chunk[1] === 0x8b) gunzip = new Gunzip((piece) => inflated.push(piece));
    first = false;
    for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
      stopIfCancelled(watch);
      const piece = chunk.subarray(start, start + PIECE_BYTES);
      yield* gunzip ? inflate(piece, false) : [piece];
      watch.onBytes?.(piece.length);
    }
  }
  yield* inflate(new Uint8Array(), true);
}
