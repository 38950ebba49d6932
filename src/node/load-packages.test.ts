import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bytesOf, inFolder, tarEntry, tarOfEntries } from '../testing/archives.ts';
import { runCalque } from '../testing/command.ts';
import { bundledLibrary } from '../testing/library.ts';
import { fileServer, guideArchive, guideFiles, refusalOf, scratchFolder, testServer } from '../testing/packages.ts';
import { filesUnder } from './folders.ts';
import { loadPackages } from './load-packages.ts';

const GUIDE = 'example.guide#1.0.0';
const needsBase = { dependencies: { 'example.base': '1.0.0' } };

async function load(source, options) {
  const { library, notices } = await loadPackages(bundledLibrary, [source], options);
  return [...library.imported.map(({ manifest }) => manifest.name), ...notices.map(({ what }) => what.code)];
}

test('a name fills the cache with the package and its dependencies, then needs no registry', async () => {
  const { url, requests } = await fileServer({
    'example.guide/1.0.0': guideArchive(needsBase),
    'example.base/1.0.0': guideArchive({ name: 'example.base' }),
  });
  const options = { registry: url, cache: scratchFolder() };
  expect(await load(GUIDE, options)).toEqual(['example.guide', 'example.base']);
  expect([...filesUnder(options.cache)]).toContain(`${GUIDE}/package/package.json`);
  expect(await load('example.guide#1.0.x', options)).toEqual(['example.guide', 'example.base']);
  expect(requests).toHaveLength(2);
  expect(await load('example.guide#latest', options)).toEqual(['example.guide', 'example.base', 'registry-not-found']);
});

test('a path never leads to the registry: its dependencies come from the cache, or are reported', async () => {
  const { url, requests } = await fileServer({});
  const archive = join(scratchFolder({ 'a.tgz': guideArchive(needsBase) }), 'a.tgz');
  const cache = scratchFolder(inFolder('example.base#1.0.0/package', guideFiles({ name: 'example.base' })));
  expect(await load(archive, { registry: url, cache })).toEqual(['example.guide', 'example.base']);
  expect(await load(archive, { registry: url, cache: scratchFolder() })).toEqual([
    'example.guide',
    'dependency-not-given',
  ]);
  expect(requests).toEqual([]);
});

test('a damaged download leaves the cache empty', async () => {
  const { url } = await fileServer({ 'example.guide/1.0.0': guideArchive().subarray(0, 200) });
  const cache = scratchFolder();
  expect(await refusalOf(load(GUIDE, { registry: url, cache }))).toMatch(/cannot be unpacked/);
  expect(readdirSync(cache)).toEqual([]);
});

test('a cache that cannot be written to is a notice', async () => {
  const { url } = await fileServer({ 'example.guide/1.0.0': guideArchive() });
  const cache = join(scratchFolder({ file: '' }), 'file', 'cache');
  expect(await load(GUIDE, { registry: url, cache })).toEqual(['example.guide', 'package-not-stored']);
});

test('an archive writes nothing outside its folder of the cache, and no link', async () => {
  const files = { ...inFolder('package', guideFiles()), '../../up.json': {}, 'package/link/down.txt': '' };
  const entries = Object.entries(files).map(([path, content]) => tarEntry(path, bytesOf(content)));
  const link = tarEntry('package/link', bytesOf(''), { type: '2' });
  const { url } = await fileServer({ 'example.guide/1.0.0': tarOfEntries([link, ...entries]) });
  const home = scratchFolder();
  expect(await load(GUIDE, { registry: url, cache: join(home, 'cache') })).toEqual([
    'example.guide',
    'package-path-escapes',
  ]);
  expect([...filesUnder(home)].filter((path) => !path.startsWith(`cache/${GUIDE}/package/`))).toEqual([]);
});

test('a folder that links to itself is read once', async () => {
  const folder = scratchFolder(guideFiles());
  symlinkSync(folder, join(folder, 'again'), 'junction');
  expect(await load(folder, { cache: scratchFolder() })).toEqual(['example.guide']);
});

test('the command reaches a registry through the proxy that the environment names', async () => {
  const { url, requests } = await testServer((_request, response) => response.end(guideArchive()));
  const args = `snapshot born --ig ${GUIDE} --registry http://registry.invalid`;
  expect(await runCalque(scratchFolder(), args, { env: { HTTP_PROXY: url } })).toMatchObject({ code: 0, err: '' });
  expect(requests).toEqual(['http://registry.invalid/example.guide/1.0.0']);
});
