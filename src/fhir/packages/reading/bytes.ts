/** Deflate expands a thousandfold at most, so a slice never unpacks to more than about 16 MB. */
export const SLICE_BYTES = 16_384;

export function concatenated(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

export const hasBytesAt = (bytes: Uint8Array, offset: number, expected: string): boolean =>
  [...expected].every((character, at) => bytes[offset + at] === character.charCodeAt(0));

export const isGzip = (bytes: Uint8Array): boolean => hasBytesAt(bytes, 0, '\x1f\x8b');
