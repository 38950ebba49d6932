import { describe, expect, test } from 'vitest';
import { bytesOf, inFolder, tarEntry, tarOfEntries, zipOf } from '../testing/archives.ts';
import { born, guideFiles, readFiles, reading, refusalOf } from '../testing/packages.ts';
import { issuesOf, outline, profile, TEST_BASE } from '../testing/validation.ts';
import { describeIssue } from '../messages/issues/describe.ts';
import { decodeResource } from './formats/decode.ts';
import { readInstance } from './formats/read.ts';
import { LIMITS } from './limits.ts';
import { readPackages, sourceFromBytes } from './packages/reading/read-packages.ts';

const syntaxCodes = (text) => readInstance(text).syntaxIssues.map(({ code }) => code);
const problemsOf = async (files) => (await readFiles(files))[0].problems.map(({ what }) => JSON.stringify(what));

describe('the size of a resource', () => {
  const padded = (text, bytes) => text + ' '.repeat(bytes - Buffer.byteLength(text));

  test('is counted in bytes of UTF-8', () => {
    const text = padded('{"resourceType":"Patient","id":"é"}', LIMITS.resourceBytes);
    expect(syntaxCodes(decodeResource(Buffer.from(text)).text)).toEqual([]);
    expect(syntaxCodes(`${text} `)).toEqual(['text-too-large']);
    expect(() => decodeResource(Buffer.from(`${text} `))).toThrow(/text-too-large/);
  });

  test('leaves out one file of a package', async () => {
    const packageWith = (bytes) => ({
      'a.tar': tarOfEntries([
        tarEntry('born.json', bytesOf(born)),
        tarEntry('large.json', bytesOf(padded('{"resourceType":"Patient"}', bytes))),
      ]),
    });
    expect(await problemsOf(packageWith(LIMITS.resourceBytes))).toEqual([]);
    expect(await problemsOf(packageWith(LIMITS.resourceBytes + 1))).toEqual([expect.stringMatching(/text-too-large/)]);
  });
});

describe('nesting', () => {
  const json = (depth) => `{"resourceType":"Patient","x":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`;
  const xml = (depth) =>
    `<Questionnaire xmlns="http://hl7.org/fhir"><status value="draft"/>${'<item>'.repeat(depth - 1)}${'</item>'.repeat(depth - 1)}</Questionnaire>`;
  /** A reference holds an identifier, which holds a reference: a level each. */
  const chain = (depth, key = 'identifier') =>
    depth === 1 ? { id: 'a' } : { [key]: chain(depth - 1, key === 'identifier' ? 'assigner' : 'identifier') };

  test.each([json, xml])('of an instance, %#', async (nested) => {
    expect(await outline(nested(LIMITS.nesting))).not.toContain('text-too-deep');
    expect(await outline(nested(LIMITS.nesting + 1))).toEqual(['text-too-deep']);
    expect(await outline(nested(100_000))).toEqual(['text-too-deep']);
  });

  test('at the limit, the innermost element is still validated', async () => {
    const patient = JSON.stringify({ resourceType: 'Patient', managingOrganization: chain(LIMITS.nesting - 1) });
    expect(await outline(patient.replace('"id"', '"di"'))).toContainEqual(expect.stringMatching(/unknown.*assigner/));
  });

  test('of a definition', async () => {
    const withDepth = (depth) =>
      inFolder('guide', {
        ...guideFiles(),
        'z.json': { ...born, url: 'urn:z', identifier: [chain(depth - 2, 'assigner')] },
      });
    expect(await problemsOf(withDepth(LIMITS.nesting))).toEqual([]);
    expect(await problemsOf(withDepth(LIMITS.nesting + 1))).toEqual([expect.stringMatching(/text-too-deep/)]);
  });
});

describe('the size of an unpacked package', () => {
  const content = bytesOf(born);
  const room = LIMITS.packageBytes - content.length;
  const TOO_LARGE = /larger than the limit of 1 GB/;

  /** A zip whose last file claims this size. */
  function claiming(files, size) {
    const zip = zipOf(files);
    zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
    return zip;
  }

  test('in a zip', async () => {
    const zip = (size) => ({ 'a.zip': claiming({ 'born.json': born, 'film.bin': '' }, size) });
    expect(await problemsOf(zip(room))).toEqual([]);
    expect(await refusalOf(readFiles(zip(room + 1)))).toMatch(TOO_LARGE);
  });

  test('in a zip that understates a size', async () => {
    expect(await refusalOf(readFiles({ 'a.zip': claiming({ 'a.json': ' '.repeat(1e6) }, 10) }))).toMatch(/damaged/);
  });

  test('across the archives inside an archive', async () => {
    const inner = claiming({ 'born.json': born, 'film.bin': '' }, 0.6 * room);
    expect(await problemsOf({ 'a.zip': zipOf({ '1.zip': inner }) })).toEqual([]);
    expect(await refusalOf(readFiles({ 'a.zip': zipOf({ '1.zip': inner, '2.zip': inner }) }))).toMatch(TOO_LARGE);
  });

  test('in a tar, from the header of the file that passes it', async () => {
    const cut = (size) => ({ 'a.tar': Buffer.concat([tarEntry('a.json', content), tarEntry('b', content, { size })]) });
    expect(await refusalOf(readFiles(cut(room)))).toMatch(/incomplete/);
    expect(await refusalOf(readFiles(cut(room + 1)))).toMatch(TOO_LARGE);
  });

  test('in a folder', async () => {
    const folder = (size) =>
      readPackages(
        [sourceFromBytes('a/born.json', content), { ...sourceFromBytes('a/b.json', content), size }],
        reading,
      );
    expect((await folder(room))[0].resources).toEqual([born]);
    expect(await refusalOf(folder(room + 1))).toMatch(TOO_LARGE);
  });
});

test('the number of files in a package', async () => {
  const blank = tarEntry('note.txt', bytesOf(''));
  const tar = (count) => ({
    'a.tar': tarOfEntries([tarEntry('a.json', bytesOf(born)), ...Array(count - 1).fill(blank)]),
  });
  expect(await problemsOf(tar(LIMITS.packageFiles))).toEqual([]);
  expect(await refusalOf(readFiles(tar(LIMITS.packageFiles + 1)))).toMatch(/limit of 100,000 files/);
});

describe('circles end', () => {
  const said = async (instance, ...definitions) =>
    (await issuesOf(instance, ...definitions)).map((issue) => `${issue.severity}: ${describeIssue(issue, 'en')}`);
  const valueSet = (id, other) => ({
    resourceType: 'ValueSet',
    url: `urn:${id}`,
    status: 'draft',
    compose: { include: [{ valueSet: [`urn:${other}`] }] },
  });

  test('profiles that derive from each other', async () => {
    const [a, b] = ['ab', 'ba'].map(([id, base]) => profile(id, 'Patient', {}, { baseDefinition: TEST_BASE + base }));
    const patient = { resourceType: 'Patient', meta: { profile: [a.url] } };
    expect(await said(patient, valueSet('first', 'none'), a, b)).toEqual([
      expect.stringMatching(/^unchecked: .*depends on itself/),
    ]);
  });

  test('value sets that import each other', async () => {
    const bound = profile('p', 'Patient', { maritalStatus: { binding: { strength: 'required', valueSet: 'urn:a' } } });
    const coding = [{ system: 'http://terminology.hl7.org/CodeSystem/v3-MaritalStatus', code: 'M' }];
    expect(
      await said({ resourceType: 'Patient', maritalStatus: { coding } }, bound, valueSet('a', 'b'), valueSet('b', 'a')),
    ).toEqual([expect.stringMatching(/^unchecked: .*imports itself/)]);
  });

  test('a content reference to itself', async () => {
    const model = profile(
      'Ring',
      'Ring',
      { '': {}, next: { min: 0, max: '1', contentReference: '#Ring.next' } },
      {
        kind: 'logical',
        derivation: 'specialization',
        baseDefinition: 'http://hl7.org/fhir/StructureDefinition/Element',
      },
    );
    expect(await said({ next: { next: { id: 'a' } } }, model)).not.toEqual([]);
  });

  test('resources that refer to each other, each required to conform', async () => {
    const target = [{ code: 'Reference', targetProfile: [`${TEST_BASE}part`] }];
    const part = profile('part', 'Organization', { partOf: { min: 1, type: target }, active: { min: 1 } });
    const ring = (active) => ({
      resourceType: 'Organization',
      name: 'Outer',
      active: true,
      partOf: { reference: '#inner' },
      contained: [{ resourceType: 'Organization', id: 'inner', name: 'Inner', active, partOf: { reference: '#' } }],
    });
    expect(await said(ring(true), part)).toEqual([]);
    expect(await said(ring(undefined), part)).toContainEqual(expect.stringMatching(/^error: .*active/));
  });
});
