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
