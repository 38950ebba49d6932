import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { inFolder } from '../../testing/archives.ts';
import { guideArchive, readFiles, scratchFolder } from '../../testing/packages.ts';
import { serveSite } from './server.ts';
import { siteOf } from './site.ts';
import { writeSite } from './write.ts';

const appFolder = (files = {}) =>
  join(scratchFolder({ 'private.txt': 'No', ...inFolder('app', { 'index.html': 'Page', ...files }) }), 'app');

async function serve(site, port = 0) {
  const printing = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const server = await serveSite(site, { port, mayMove: false }, 'en').finally(() => printing.mockRestore());
  onTestFinished(() => server.close().closeAllConnections());
  const address = server.address();
  const get = async (path, options = {}) => {
    const [response] = await once(
      request({ host: address.address, port: address.port, path, ...options }).end(),
      'response',
    );
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
  };
  return { address, get };
}

test('serves on loopback, compressed, and revalidates', async () => {
  const { address, get } = await serve(siteOf(appFolder(), []));
  expect(address.address).toBe('127.0.0.1');
  const { headers, body } = await get('/?a', { headers: { 'accept-encoding': 'br, gzip' } });
  expect([headers['content-type'], String(gunzipSync(body))]).toEqual(['text/html; charset=utf-8', 'Page']);
  expect(String((await get('/')).body)).toBe('Page');
  expect((await get('/', { headers: { 'if-none-match': headers.etag } })).status).toBe(304);
});

test('serves only the app’s files, to GET, under a local name', async () => {
  const { get } = await serve(siteOf(appFolder(), []));
  for (const path of ['/../private.txt', '/%2e%2e/private.txt', '/..%5cprivate.txt', '/%', '/site-packages/'])
    expect([path, (await get(path)).status]).toEqual([path, 404]);
  expect((await get('/', { method: 'POST' })).status).toBe(405);
  expect((await get('/', { headers: { host: 'calque.invalid' } })).status).toBe(403);
});

test('a port that is taken is named', async () => {
  const site = siteOf(appFolder(), []);
  const { port } = (await serve(site)).address;
  await expect(serve(site, port)).rejects.toThrow(`Port ${port} is taken`);
});

test('a build carries the packages, replaces an earlier one, and keeps the author’s own files', async () => {
  const out = join(scratchFolder(), 'site');
  const read = (path) => JSON.parse(readFileSync(join(out, 'site-packages', path), 'utf8'));
  writeSite(siteOf(appFolder({ 'old.js': '' }), []), out, 'en');
  writeFileSync(join(out, 'CNAME'), '');
  writeSite(siteOf(appFolder(), await readFiles({ 'a.tgz': guideArchive() })), out, 'en');
  expect(read(read('index.json').packages[0]).manifest.name).toBe('example.guide');
  expect(['old.js', 'CNAME'].map((path) => existsSync(join(out, path)))).toEqual([false, true]);
});

test('a build leaves someone else’s folder alone', () => {
  const out = scratchFolder({ 'index.html': 'Mine' });
  expect(() => writeSite(siteOf(appFolder(), []), out, 'en')).toThrow(/left alone/);
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toBe('Mine');
});
