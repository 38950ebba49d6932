import { Inflate } from 'fflate';
import { decodeText } from '../../formats/decode.ts';
import { SLICE_BYTES } from './bytes.ts';

const SIGNATURES = { file: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, end64Locator: 0x07064b50 } as const;
const [END_BYTES, LOCATOR_BYTES, ENTRY_BYTES, FILE_HEADER_BYTES, MAX_COMMENT_BYTES] = [22, 20, 46, 30, 0xffff];
const [STORED, DEFLATED] = [0, 8];
const ENCRYPTED = 1;
const ZIP64_FIELD = 1;
const IN_ZIP64_FIELD = 0xffffffff;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array, previous: number): number {
  let crc = ~previous;
  for (const byte of bytes) crc = (CRC_TABLE[(crc ^ byte) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

export interface ZipEntry {
  readonly path: string;
  /** Unpacked. */
  readonly size: number;
  /** The content, piece by piece. Throws as soon as it differs from what the directory says. */
  chunks(): Generator<Uint8Array>;
}

function* inflated(packed: Uint8Array): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflate = new Inflate((chunk) => ready.push(chunk));
  for (let at = 0; at < packed.length; at += SLICE_BYTES) {
    inflate.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
    yield* ready.splice(0);
  }
}

function* verified(chunks: Iterable<Uint8Array>, size: number, checksum: number): Generator<Uint8Array> {
  let [done, crc] = [0, 0];
  for (const chunk of chunks) {
    done += chunk.length;
    if (done > size) break;
    crc = crc32(chunk, crc);
    yield chunk;
  }
  if (done !== size || crc !== checksum) throw new SyntaxError('Damaged zip entry');
}

/**
 * Reads a zip by its directory, and throws if it is damaged. Reading it front to back would not do: Java and macOS
 * write sizes after the content, whose end then cannot be told from the headers of a zip inside it.
 */
export function* zipEntries(bytes: Uint8Array): Generator<ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));
  const expect = (isSound: boolean): void => {
    if (!isSound) throw new SyntaxError('Damaged zip directory');
  };

  let end = bytes.length - END_BYTES;
  while (u32(end) !== SIGNATURES.end) expect(--end >= bytes.length - END_BYTES - MAX_COMMENT_BYTES);
  const locator = end - LOCATOR_BYTES;
  const end64 = locator >= 0 && u32(locator) === SIGNATURES.end64Locator ? u64(locator + 8) : undefined;
  const [length, start] = end64 === undefined ? [u32(end + 12), u32(end + 16)] : [u64(end64 + 40), u64(end64 + 48)];

  // By the directory's length, since some writers let the count of entries wrap round at 65,536.
  for (let at = start; at < start + length;) {
    expect(u32(at) === SIGNATURES.entry);
    const [flags, method, checksum] = [u16(at + 8), u16(at + 10), u32(at + 16)];
    const nameEnd = at + ENTRY_BYTES + u16(at + 28);
    const extraEnd = nameEnd + u16(at + 30);
    let wide = nameEnd;
    while (wide + 4 <= extraEnd && u16(wide) !== ZIP64_FIELD) wide += 4 + u16(wide + 2);
    wide -= 4;
    const widened = (value: number): number => (value === IN_ZIP64_FIELD ? u64((wide += 8)) : value);
    const [size, packedSize, header] = [widened(u32(at + 24)), widened(u32(at + 20)), widened(u32(at + 42))];
    yield {
      path: decodeText(bytes.subarray(at + ENTRY_BYTES, nameEnd)).text,
      size,
      chunks() {
        expect(u32(header) === SIGNATURES.file && !(flags & ENCRYPTED) && (method === STORED || method === DEFLATED));
        const from = header + FILE_HEADER_BYTES + u16(header + 26) + u16(header + 28);
        const packed = bytes.subarray(from, from + packedSize);
        return verified(method === STORED ? [packed] : inflated(packed), size, checksum);
      },
    };
    at = extraEnd + u16(at + 32);
  }
}
