import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { fetchText } from './fetch-text.ts';

/** A reply that sends one byte every 20 s, then ends or stays silent. */
function serve(text: string, ends: boolean): void {
  const bytes = [...new TextEncoder().encode(text)];
  vi.stubGlobal('fetch', async (_: URL, { signal }: { signal: AbortSignal }) => {
    const body = new ReadableStream({
      start(stream) {
        signal.onabort = () => stream.error(signal.reason);
        bytes.forEach((byte, at) => setTimeout(() => stream.enqueue(Uint8Array.of(byte)), (at + 1) * 20_000));
        if (ends) setTimeout(() => stream.close(), bytes.length * 20_000);
      },
    });
    return new Response(body);
  });
}

async function outcome(): Promise<string> {
  const text = fetchText(new URL('https://calque.test/a.json')).catch((error) => error.name);
  await vi.runAllTimersAsync();
  return text;
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers().unstubAllGlobals());

it('waits for a slow download, whose pieces may cut a character', async () => {
  serve('été', true);
  expect(await outcome()).toBe('été');
});

it('gives up a download that goes silent', async () => {
  serve('ét', false);
  expect(await outcome()).toBe('AbortError');
});
