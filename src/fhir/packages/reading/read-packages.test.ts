import { randomBytes } from 'node:crypto';
import { Zip, ZipDeflate } from 'fflate';
import { describe, expect, test } from 'vitest';
import { describeMessage } from '../../../messages/issues/describe.ts';
import { bytesOf, inFolder, tarEntry, tarOf, tarOfEntries, tgzOf, zipOf } from '../../../testing/archives.ts';
import { bundledLibrary } from '../../../testing/library.ts';
import { born, guideArchive, guideFiles, readFiles, reading, refusalOf } from '../../../testing/packages.ts';
import { convert } from '../../elements/convert.ts';
import { packageIdOf } from '../package.ts';
import { readArchive } from './read-packages.ts';

const outline = async (files) =>
  (await readFiles(files)).map(({ manifest, resources, examples, problems }) => ({
    id: packageIdOf(manifest),
    resources: resources.map(({ id }) => id),
    examples: examples.length,
    problems: problems.map(({ path, what }) => `${path}: ${describeMessage(what, 'en')}`),
  }));

const GUIDE = { id: 'example.guide#1.0.0', resources: ['born'], examples: 1, problems: [] };
const packaged = inFolder('package', guideFiles());
const bornText = JSON.stringify(born, null, 2);
const SUSHI_CONFIG = 'id: example.guide\nversion: 1.10\nfhirVersion: 4.0.1\ndependencies:\n  example.base: 2.0.x\n';

/** As Java and macOS write them: each file's size comes after its content. */
function streamedZip(files) {
  const chunks = [];
  const zip = new Zip((_error, chunk) => chunks.push(chunk));
  for (const [path, content] of Object.entries(files)) {
    const file = new ZipDeflate(path, { level: 0 });
    zip.add(file);
    file.push(bytesOf(content), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

describe('the forms of a package', () => {
  const site = { 'package.tgz': guideArchive(), 'package.manifest.json': {}, 'born.json': born, 'qa.json': {} };
  test.each(
    Object.entries({
      tgz: { 'package.tgz': guideArchive() },
      tar: { 'package.tar': tarOf(packaged) },
      zip: { 'guide.zip': zipOf(packaged) },
      'an archive with the wrong extension': { 'GUIDE.JSON': guideArchive() },
      'a zip with no compression and no top folder': { 'guide.zip': zipOf(guideFiles(), 0) },
      'a zip with backslashes': {
        'guide.zip': zipOf(Object.fromEntries(Object.entries(packaged).map(([k, v]) => [k.replaceAll('/', '\\'), v]))),
      },
      'a zip from macOS': { 'guide.zip': streamedZip({ ...packaged, '__MACOSX/package/._package.json': '\0\x05' }) },
      'a streamed zip with a zip attached': {
        'guide.zip': streamedZip({ 'package/other/x.zip': streamedZip({ 'a.txt': randomBytes(99) }), ...packaged }),
      },
      'a zip around the archive': { 'artifact.zip': zipOf({ 'package.tgz': guideArchive() }) },
      'a folder': inFolder('guide', packaged),
      'a folder around the archive': { 'downloads/package.tgz': guideArchive() },
      'the IG Publisher’s output': inFolder('output', site),
      'the IG Publisher’s full-ig.zip': { 'full-ig.zip': streamedZip(inFolder('site', site)) },
    }),
  )('%s', async (_name, files) => {
    expect(await outline(files)).toEqual([GUIDE]);
  });

  test.each([
    ['GNU', 'L', (path) => `${path}\0`],
    ['pax', 'x', (path) => `${path.length + 10} path=${path}\n`],
  ])('a tar with %s long names', async (_name, type, record) => {
    const path = `package/${'long'.repeat(40)}.json`;
    const tar = tarOfEntries([tarEntry('name', bytesOf(record(path)), { type }), tarEntry('cut', bytesOf(born))]);
    expect((await outline({ 'a.tar': tar }))[0].resources).toEqual(['born']);
  });

  test.each([
    ['as it is', SUSHI_CONFIG],
    ['saved on Windows', `\uFEFF${SUSHI_CONFIG.replaceAll('\n', '\r\n')}`],
    ['with carriage returns alone', SUSHI_CONFIG.replaceAll('\n', '\r')],
    ['with no-break spaces', SUSHI_CONFIG.replaceAll(': ', ':\u00a0')],
  ])('a SUSHI project, its configuration %s', async (_name, config) => {
    const files = { 'sushi-config.yaml': config, 'fsh-generated/resources/born.json': born, 'temp/copy.json': born };
    const [{ manifest, resources, problems }] = await readFiles(inFolder('project', files));
    expect(manifest).toMatchObject({
      name: 'example.guide',
      version: '1.10',
      dependencies: { 'example.base': '2.0.x' },
    });
    expect([resources.length, problems]).toEqual([1, []]);
  });

  test('loose files form one package, and a Bundle gives its definitions', async () => {
    const bundle = { resourceType: 'Bundle', entry: [{ resource: { ...born, id: 'b', url: `${born.url}2` } }] };
    expect(await outline({ 'born.xml': convert(bornText, 'xml', bundledLibrary), 'more.txt': bundle })).toEqual([
      { id: 'local.born#0.0.0', resources: ['born', 'b'], examples: 0, problems: [] },
    ]);
  });

  test('a folder gives its archives and its loose files', async () => {
    const found = await outline(inFolder('mine', { 'a.json': born, 'b.tgz': guideArchive(), 'c.zip': 'not one' }));
    expect(found.map(({ id }) => id)).toEqual(['local.mine#0.0.0', GUIDE.id]);
    expect(found[0].problems).toEqual([expect.stringContaining('c.zip cannot be unpacked')]);
  });
});

describe('a bad file is reported and the rest loads', () => {
  test.each([
    ['{\n  "resourceType": "ValueSet"\n  "url": "a"\n}', /File skipped\. Line 2, column 28: .* comma is missing/],
    ['', /File skipped\. .*empty/],
    ['{ "compilerOptions": {} }', /not a FHIR resource/],
    ['<html></html>', /not a FHIR resource/],
    [{ resourceType: 'structuredefinition' }, /“structuredefinition” is not a FHIR R4 resource type/],
    [{ ...born, url: undefined }, /has no url/],
    [born, /already defines/],
  ])('%j', async (content, said) => {
    const [{ resources, problems }] = await outline(inFolder('guide', { ...guideFiles(), 'z.json': content }));
    expect(resources).toEqual(['born']);
    expect(problems).toEqual([expect.stringMatching(said)]);
  });

  test('a syntax error in a SUSHI configuration is located', async () => {
    const files = { 'sushi-config.yaml': 'id: a\n\tversion: 1\n', 'fsh-generated/resources/born.json': born };
    expect((await outline(inFolder('project', files)))[0].problems[0]).toMatch(/Line \d, column \d+: Invalid YAML/);
  });
});

test.each([
  ['a byte-order mark', `\uFEFF${bornText}`, undefined],
  ['UTF-16', Buffer.from(`\uFEFF${bornText}`, 'utf16le'), /UTF-16LE/],
  ['Windows-1252', Buffer.from(bornText, 'latin1'), /Windows-1252/],
  ['a comment', `// mine\n${bornText}`, /Line 1, column 1: .*comments/],
  ['a Markdown fence', `\`\`\`json\n${bornText}\n\`\`\`\n`, /Line 1, column 1: .*Markdown/],
  ['nulls', { ...born, title: null, contact: [null] }, /Null values.*title, contact/],
  ['foreign keys', { _rev: '3-a', ...born }, /does not define.*_rev/],
  ['numbers as text', bornText.replace('"min": 1', '"min": "1"'), /converted: min/],
])('a profile with %s loads as the clean one does', async (_name, content, notice) => {
  const [{ resources, problems }] = await readFiles({ 'born.json': content });
  expect(resources).toEqual([born]);
  expect(problems.map(({ what }) => describeMessage(what, 'en'))).toEqual(
    notice ? [expect.stringMatching(notice)] : [],
  );
});

describe('refusals name their cause', () => {
  const altered = zipOf(packaged, 0);
  altered.write('2', altered.indexOf('1980'));
  test.each([
    [{ 'a.tgz': guideArchive({ fhirVersions: ['5.0.0'] }) }, /example\.guide#1\.0\.0 is for FHIR R5/],
    [{ 'a.tgz': guideArchive({ fhirVersions: undefined, dependencies: { 'hl7.fhir.r3.core': '3.0.2' } }) }, /STU3/],
    [{ 'a.tgz': guideArchive().subarray(0, -20) }, /a\.tgz cannot be unpacked/],
    [{ 'a.tar': tarOf(packaged).subarray(0, 1024) }, /a\.tar cannot be unpacked/],
    [{ 'a.zip': zipOf(packaged).subarray(0, -30) }, /a\.zip cannot be unpacked/],
    [{ 'a.zip': altered }, /a\.zip cannot be unpacked/],
    [{ 'a.tgz': '<html>Sign in to the proxy</html>' }, /a\.tgz cannot be unpacked/],
    [{ 'a.zip': zipOf({ 'README.md': 'Hello' }) }, /a\.zip holds no FHIR resource/],
    [{ 'project/sushi-config.yaml': `canonical: http://example.org\n${SUSHI_CONFIG}` }, /run SUSHI first/],
    [{ 'a.json': '{ "resourceType": ' }, /^a\.json could not be loaded\. Line 1, column \d+: Invalid JSON/],
  ])('%#', async (files, said) => {
    expect(await refusalOf(readFiles(files))).toMatch(said);
  });
});

test.each(['../up.json', 'package/../../up.json', '/tmp/up.json', 'C:\\up.json', '..\\up.json', '.. /up.json'])(
  'the path %s is never opened',
  async (path) => {
    const files = { ...packaged, [path]: { ...born, id: 'outside', url: `${born.url}2` } };
    for (const archive of [tgzOf(files), zipOf(files)]) {
      expect(await outline({ archive })).toEqual([
        { ...GUIDE, problems: [`${path}: File skipped. Its path leads outside the package.`] },
      ]);
    }
  },
);

test('reading reports its stages, and can be cancelled', async () => {
  const stages = new Set();
  await readArchive('a', guideArchive(), { ...reading, onProgress: ({ stage }) => stages.add(stage) });
  expect([...stages]).toEqual(['unpack', 'read']);
  const signal = AbortSignal.abort('cancelled');
  for (const archive of [guideArchive(), zipOf(packaged)])
    await expect(readArchive('a', archive, { ...reading, signal })).rejects.toBe('cancelled');
});
