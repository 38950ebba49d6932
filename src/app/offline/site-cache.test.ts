import { createHash } from 'node:crypto';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { SiteCache } from './site-cache.ts';

const SITE = 'http://127.0.0.1/site/';

function memoryCache() {
  const responses = new Map();
  return {
    match: async (url) => responses.get(url)?.clone(),
    put: async (url, response) => void responses.set(url, response),
    keys: async () => [...responses.keys()].map((url) => ({ url })),
    delete: async ({ url }) => responses.delete(url),
  };
}

/** Publishes these files; the names in capitals are the essential ones. */
function release(cache, contents) {
  const fetched = [];
  vi.stubGlobal('fetch', async (url) => {
    const path = url.slice(SITE.length);
    fetched.push(path);
    return path in contents ? new Response(contents[path]) : new Response('', { status: 404 });
  });
  const files = Object.entries(contents).map(([path, text]) => ({
    path,
    hash: createHash('sha256').update(text).digest('hex').slice(0, 12),
    bytes: text.length,
    isEssential: path === path.toUpperCase(),
  }));
  const site = new SiteCache(cache, SITE, files);
  async function read(path) {
    const background = [];
    const response = await site.respond(
      files.find((file) => file.path === path),
      (work) => background.push(work),
    );
    await Promise.all(background);
    return response.text();
  }
  const missing = async () => (await site.missing()).map(({ path }) => path);
  return { site, fetched, read, missing };
}

describe('SiteCache', () => {
  afterEach(() => vi.unstubAllGlobals());

  it('stores the essential files at once, and the others as they are used', async () => {
    const { site, read, missing, fetched } = release(memoryCache(), { APP: 'app', used: 'u', unused: 'n' });
    await site.install();
    expect(await missing()).toEqual(['used', 'unused']);
    expect([await read('used'), await read('used'), await read('APP')]).toEqual(['u', 'u', 'app']);
    expect(await missing()).toEqual(['unused']);
    expect(fetched).toEqual(['APP', 'used']);
  });

  it('updates only what was stored and has changed, leaving the running release whole until it ends', async () => {
    const cache = memoryCache();
    const first = release(cache, { APP: 'one', SAME: 's', used: 'one', unused: 'one' });
    await first.site.install();
    await first.read('used');

    const second = release(cache, { APP: 'two', SAME: 's', used: 'two', unused: 'two' });
    await second.site.install();
    expect(second.fetched.toSorted()).toEqual(['APP', 'used']);
    expect([await first.read('APP'), await second.read('APP')]).toEqual(['one', 'two']);

    await second.site.dropOtherReleases();
    expect(await cache.keys()).toHaveLength(3);
  });

  it("never stores a proxy's page in place of a file", async () => {
    const contents = { APP: 'app' };
    const { site, read, missing } = release(memoryCache(), contents);
    contents.APP = 'Please sign in';
    await expect(site.install()).rejects.toThrow('APP: SHA-256');
    await read('APP');
    expect(await missing()).toEqual(['APP']);
  });

  it('still answers from the network when the disk is full', async () => {
    const full = { ...memoryCache(), put: () => Promise.reject(new Error('quota')) };
    expect(await release(full, { file: 'text' }).read('file')).toBe('text');
  });
});
