import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';

export const TAR_BLOCK = 512;

/** By path: bytes, a text, or an object to write as JSON. */
export type Files = Readonly<Record<string, Uint8Array | string | object>>;

export const bytesOf = (content: Files[string]): Buffer =>
  content instanceof Uint8Array
    ? Buffer.from(content)
    : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content, null, 2));

/** `type` is the tar type flag: `0` for a file, `2` for a symbolic link, `L` or `x` for the next entry's long name. */
export function tarEntry(path: string, content: Buffer, { type = '0', size = content.length } = {}): Buffer {
  const header = Buffer.alloc(TAR_BLOCK);
  const octal = (value: number, digits: number): string => value.toString(8).padStart(digits, '0');
  header.write(path, 0, 100);
  header.write(octal(0o644, 7), 100);
  header.write(octal(size, 11), 124);
  header.write(`        ${type}`, 148);
  header.write('ustar\x0000', 257);
  const checksum = header.reduce((sum, byte) => sum + byte);
  header.write(`${octal(checksum, 6)}\0`, 148);
  return Buffer.concat([header, content, Buffer.alloc(-content.length & (TAR_BLOCK - 1))]);
}

export const tarOfEntries = (entries: readonly Buffer[]): Buffer =>
  Buffer.concat([...entries, Buffer.alloc(2 * TAR_BLOCK)]);

export const tarOf = (files: Files): Buffer =>
  tarOfEntries(Object.entries(files).map(([path, content]) => tarEntry(path, bytesOf(content))));

export const tgzOf = (files: Files): Buffer => gzipSync(tarOf(files));

export const zipOf = (files: Files, level: 0 | 6 = 6): Buffer =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, bytesOf(content)])), {
      level,
      mtime: new Date(2020, 0),
    }),
  );

export const inFolder = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));
