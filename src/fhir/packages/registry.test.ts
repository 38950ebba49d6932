import { expect, test } from 'vitest';
import { fileServer, guideArchive, reading, refusalOf, testServer } from '../../testing/packages.ts';
import { fetchPackage, gatherDependencies } from './dependencies.ts';
import { packageIdOf } from './package.ts';
import { bestVersion, parseReference, Registry } from './registry.ts';

const registryAt = (...servers) => new Registry({ fetch, urls: servers.map(({ url }) => url) });
const GUIDE = 'example.guide#1.0.0';
const archive = guideArchive();
const published = { 'example.guide/1.0.0': archive };
const fetched = async (registry, reference = GUIDE) =>
  packageIdOf((await fetchPackage(reference, registry, reading)).manifest);

test.each([
  ['1.2.x', '1.2.10'],
  ['latest', '1.2.10'],
  ['2.0.x', '2.0.0-ballot'],
  ['1.2.9', '1.2.9'],
  ['1.2.8', undefined],
  ['current', undefined],
])('the version %s is %s', (wanted, best) => {
  expect(bestVersion(wanted, ['1.2.9', '1.2.10', '1.2.11-ballot', '2.0.0-ballot'])).toBe(best);
});

test.each(['../a#1', 'a#../1', 'a/b#1', 'a#1/2', 'a#', '#1', 'a#1?x', '.#1'])('%s is not a reference', (reference) => {
  expect(parseReference(reference)).toBeUndefined();
});

test('searches, with either spelling of the keys', async () => {
  const hits = [{ Name: 'a.b', Description: 'A', FhirVersion: 'R4' }, { name: 'c.d', fhirVersion: '5.0.0' }, {}, 3];
  const server = await fileServer({ 'catalog?name=fr%20core%26': hits });
  expect(await registryAt(server).search(' fr core& ')).toMatchObject([
    { name: 'a.b', description: 'A', isR4: true },
    { name: 'c.d', isR4: false },
  ]);
});

test('resolves latest and partial versions', async () => {
  const listing = { versions: { '0.9.0': {}, '1.0.0': {}, '1.1.0': {} }, 'dist-tags': { latest: '1.0.0' } };
  const registry = registryAt(await fileServer({ ...published, 'example.guide': listing }));
  expect(await registry.versions('example.guide')).toEqual({ versions: ['1.1.0', '1.0.0', '0.9.0'], latest: '1.0.0' });
  expect(await fetched(registry, 'example.guide#latest')).toBe(GUIDE);
  expect(await fetched(registry, 'example.guide#1.0.x')).toBe(GUIDE);
  expect(await refusalOf(fetched(registry, 'example.guide#3.x'))).toMatch(/matches 3\.x.*1\.1\.0, 1\.0\.0, 0\.9\.0/);
});

test('follows a redirect', async () => {
  const store = await fileServer({ 'blob.tgz': archive });
  const front = await testServer((_, response) => response.writeHead(302, { location: `${store.url}/blob.tgz` }).end());
  expect(await fetched(registryAt(front))).toBe(GUIDE);
});

const half = archive.subarray(0, archive.length / 2);
const started = (response, then) => response.writeHead(200, { 'content-length': archive.length }).write(half, then);

test.each([
  ['404', (response) => response.writeHead(404).end(), /does not have example\.guide#1\.0\.0/],
  ['503', (response) => response.writeHead(503).end(), /HTTP error 503/],
  ['an empty reply', (response) => response.end(), /is empty or is not that of/],
  ['204', (response) => response.writeHead(204).end(), /is empty or is not that of/],
  ['a sign-in page', (response) => response.end('<html>Sign in</html>'), /proxy may have replaced it/],
  ['a redirect to itself', (response) => response.writeHead(302, { location: '1.0.0' }).end(), /cannot be reached/],
  ['a closed connection', (response) => response.destroy(), /cannot be reached/],
  ['a reply that breaks off', (response) => started(response, () => response.socket.end()), /broke before the end/],
  ['half an archive', (response) => response.end(half), /cannot be unpacked/],
  ['another package', (response) => response.end(guideArchive({ name: 'other' })), /archive holds other#1\.0\.0/],
  ['too large a size', (response) => response.writeHead(200, { 'content-length': 1e9 + 1 }).write(half), /1 GB/],
])('%s ends with a message', async (_name, reply, said) => {
  const server = await testServer((_request, response) => reply(response));
  expect(await refusalOf(fetched(registryAt(server)))).toMatch(said);
});

test.each([
  ['before', () => undefined],
  ['during', (response) => started(response)],
])('silence %s the reply is a time-out', async (_name, reply) => {
  const { url } = await testServer((_request, response) => reply(response));
  expect(await refusalOf(fetched(new Registry({ fetch, urls: [url], silenceMs: 200 })))).toMatch(/nothing for 0\.2 s/);
});

test.each(['', '{"versions":{"1.0.0":', '{"versions":{}}', 'null'])('the listing %j is refused', async (body) => {
  const registry = registryAt(await testServer((_request, response) => response.end(body)));
  expect(await refusalOf(registry.versions('a'))).toMatch(/is empty or is not that of/);
  expect(await refusalOf(registry.search('a'))).toMatch(/is empty or is not that of/);
});

test('the next registry is tried, and a failure outweighs a 404', async () => {
  const [empty, full] = [await fileServer({}), await fileServer(published)];
  const broken = await testServer((_request, response) => response.writeHead(500).end());
  expect(await fetched(registryAt(empty, broken, full))).toBe(GUIDE);
  expect(await refusalOf(fetched(registryAt(empty, broken)))).toMatch(/HTTP error 500/);
});

test('a download can be cancelled', async () => {
  const cancel = new AbortController();
  const server = await testServer((_request, response) => started(response, () => cancel.abort('cancelled')));
  await expect(fetchPackage(GUIDE, registryAt(server), { ...reading, signal: cancel.signal })).rejects.toBe(
    'cancelled',
  );
});

test('dependencies are each fetched once, round a circle and past a missing one', async () => {
  const server = await fileServer({
    'example.guide/1.0.0': guideArchive({ dependencies: { gone: '1.0.0', b: '1.0.0', 'hl7.fhir.r4.core': '4.0.1' } }),
    'b/1.0.0': guideArchive({ name: 'b', dependencies: { 'example.guide': '1.0.0', gone: '1.0.0' } }),
  });
  const obtain = (reference) => fetchPackage(reference, registryAt(server), reading);
  const { packages, failures } = await gatherDependencies([await obtain(GUIDE)], reading.library, obtain);
  expect(packages.map(({ manifest }) => manifest.name)).toEqual(['b']);
  expect(failures).toMatchObject([{ reference: 'gone#1.0.0', what: { code: 'registry-not-found' } }]);
  expect(server.requests).toEqual(['/example.guide/1.0.0', '/gone/1.0.0', '/b/1.0.0']);
});
