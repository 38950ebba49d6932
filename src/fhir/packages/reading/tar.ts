import { decodeText } from '../../formats/decode.ts';
import { concatenated, hasBytesAt } from './bytes.ts';

const BLOCK = 512;
const MAX_METADATA_BYTES = 1 << 20;
const FIELDS = { name: [0, 100], size: [124, 136], checksum: [148, 156], prefix: [345, 500] } as const;
const TYPE_AT = 156;
const FILE_TYPES = '0\x007';
const [GNU_LONG_NAME, PAX_HEADER] = ['L', 'x'];

/** Takes a file's content, piece by piece. */
export interface FileSink {
  write(chunk: Uint8Array): void;
  end(): void;
}

function textOf(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  return decodeText(end < 0 ? bytes : bytes.subarray(0, end)).text;
}

const field = (header: Uint8Array, name: keyof typeof FIELDS): string => textOf(header.subarray(...FIELDS[name]));

export function isTarHeader(header: Uint8Array): boolean {
  if (header.length < BLOCK) return false;
  const [start, end] = FIELDS.checksum;
  let sum = 0;
  for (let at = 0; at < BLOCK; at++) sum += at >= start && at < end ? 0x20 : (header[at] ?? 0);
  return sum === Number.parseInt(field(header, 'checksum'), 8);
}

function sizeOf(header: Uint8Array): number {
  const [first = 0, ...rest] = header.subarray(...FIELDS.size);
  if (first >= 0x80) return rest.reduce((size, byte) => size * 256 + byte, 0);
  return Math.abs(Number.parseInt(field(header, 'size'), 8) || 0);
}

function pathOf(header: Uint8Array): string {
  const prefix = hasBytesAt(header, 257, 'ustar\0') ? field(header, 'prefix') : '';
  return prefix ? `${prefix}/${field(header, 'name')}` : field(header, 'name');
}

/** Reads a tar stream with ustar, GNU or pax names. Links, folders and devices are passed over. */
export class TarReader {
  /** Whether the closing block was seen. */
  isComplete = false;
  private readonly open: (path: string, size: number) => FileSink | undefined;
  private readonly header = new Uint8Array(BLOCK);
  private headerLength = 0;
  private sink: FileSink | undefined;
  private remaining = 0;
  private padding = 0;
  private longName: string | undefined;

  constructor(open: (path: string, size: number) => FileSink | undefined) {
    this.open = open;
  }

  push(chunk: Uint8Array): void {
    for (let rest = chunk; rest.length > 0 && !this.isComplete;) rest = rest.subarray(this.consume(rest));
  }

  private consume(bytes: Uint8Array): number {
    const part = bytes.subarray(0, this.remaining || this.padding || BLOCK - this.headerLength);
    if (this.remaining > 0) {
      this.sink?.write(part);
      this.remaining -= part.length;
      if (this.remaining === 0) this.sink?.end();
    } else if (this.padding > 0) {
      this.padding -= part.length;
    } else {
      this.header.set(part, this.headerLength);
      this.headerLength = (this.headerLength + part.length) % BLOCK;
      if (this.headerLength === 0) this.startEntry();
    }
    return part.length;
  }

  private startEntry(): void {
    const { header } = this;
    this.isComplete = header.every((byte) => byte === 0);
    if (this.isComplete) return;
    if (!isTarHeader(header)) throw new SyntaxError('Not a tar header');
    const type = String.fromCharCode(header[TYPE_AT] ?? 0);
    const size = sizeOf(header);
    [this.remaining, this.padding] = [size, (BLOCK - (size % BLOCK)) % BLOCK];
    if (type === GNU_LONG_NAME || type === PAX_HEADER) {
      if (size > MAX_METADATA_BYTES) throw new SyntaxError('Oversized tar header');
      this.sink = this.nameSink(type);
    } else {
      const path = this.longName ?? pathOf(header);
      this.longName = undefined;
      this.sink = FILE_TYPES.includes(type) && !path.endsWith('/') ? this.open(path, size) : undefined;
    }
    if (size === 0) this.sink?.end();
  }

  private nameSink(type: string): FileSink {
    const chunks: Uint8Array[] = [];
    return {
      write: (chunk) => chunks.push(chunk),
      end: () => {
        const text = textOf(concatenated(chunks));
        this.longName = type === GNU_LONG_NAME ? text : (/^\d+ path=(.*)$/m.exec(text)?.[1] ?? this.longName);
      },
    };
  }
}
