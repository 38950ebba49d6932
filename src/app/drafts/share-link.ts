import { isRecord } from '../../fhir/json.ts';
import { LIMITS } from '../../fhir/limits.ts';
import { draftFrom, UnreadableError } from './portable.ts';
import type { NewDraft } from './draft.ts';

/** A link carries `1.`, then `{name, profile, text}` as JSON, compressed with zlib, in URL-safe base 64. */
const FORMAT_VERSION = 1;

export async function encodeShare({ name, profile, text }: NewDraft): Promise<string> {
  const compressed = new Blob([JSON.stringify({ name, profile, text })])
    .stream()
    .pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(compressed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `${FORMAT_VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

function inflate(payload: string): Promise<unknown> {
  const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
  let size = 0;
  const limited = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      if ((size += chunk.length) > LIMITS.resourceBytes) throw new RangeError('The content is too large.');
      controller.enqueue(chunk);
    },
  });
  const bytes = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]).stream();
  return new Response(bytes.pipeThrough(new DecompressionStream('deflate')).pipeThrough(limited)).json();
}

/** Rejects with an `UnreadableError`. Punctuation that a sentence left at the end of the link is ignored. */
export async function decodeShare(share: string): Promise<NewDraft> {
  const [, version, payload = ''] = /^(\d+)\.([\w-]*)/.exec(share.replace(/\s/g, '')) ?? [];
  if (Number(version) > FORMAT_VERSION) throw new UnreadableError('laterFormat');
  let content: unknown;
  try {
    content = await inflate(payload);
  } catch {
    throw new UnreadableError('damagedLink');
  }
  const draft = isRecord(content) ? draftFrom(content) : undefined;
  if (!draft) throw new UnreadableError('damagedLink');
  return draft;
}
