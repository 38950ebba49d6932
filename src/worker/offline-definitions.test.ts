import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { essentialChunks } from '../build/essential-chunks.ts';
import { generateExample } from '../fhir/authoring/example/generate.ts';
import { structuresOf } from '../fhir/elements/structure.ts';
import { Library } from '../fhir/packages/library.ts';
import { settle } from '../fhir/pending.ts';
import { validate } from '../fhir/validation/validate.ts';
import { bundledLibrary } from '../testing/library.ts';
import { OfflineDefinitions } from './offline-definitions.ts';

const read = (path) => readFileSync(`public/definitions/${path}`, 'utf8');
const essential = essentialChunks(read);

async function afterOneVisit(network = { isUp: false }) {
  const readStored = (path) => {
    if (essential.has(path)) return read(path);
    return network.isUp ? Promise.resolve(read(path)) : Promise.reject(new Error('offline'));
  };
  return new Library(await OfflineDefinitions.open(readStored));
}

describe('with only the files of the first visit', () => {
  const guides = bundledLibrary.packages.filter(({ origin }) => origin === 'restated');

  it('generates and validates instances of every bundled guide as it does online', async () => {
    const offline = await afterOneVisit();
    const expectAsOnline = async (work) =>
      expect(await settle(() => work(offline))).toEqual(await settle(() => work(bundledLibrary)));
    for (const { id } of guides) {
      const { artefacts, examples } = offline.index(id);
      for (const { url } of artefacts.filter(({ resourceType }) => resourceType === 'StructureDefinition')) {
        await expectAsOnline((library) => {
          const structure = structuresOf(library).find(url, library.package(id));
          const { text } = generateExample(structure, { fill: 'all', language: 'fr' });
          return [text, validate(text, library, { profiles: [structure] }).issues];
        });
      }
      for (const { path } of examples)
        await expectAsOnline((library) => validate(library.example(id, path).text, library).issues);
    }
    expect(guides.length).toBeGreaterThan(0);
  });

  it('knows that a URL or a name is unknown', async () => {
    const offline = await afterOneVisit();
    for (let number = 0; number < 30; number++) {
      expect(await settle(() => offline.resolve('CodeSystem', `http://example.org/${number}`))).toBeUndefined();
      expect(await settle(() => offline.find('StructureDefinition', `unknown-${number}`))).toBeUndefined();
    }
  });

  it('never takes a definition that is not stored for an unknown one, and loads it once the network is back', async () => {
    const network = { isUp: false };
    const offline = await afterOneVisit(network);
    const { artefacts } = offline.index('hl7.fhir.r4.core#4.0.1');
    const { url } = artefacts.find(({ resourceType }) => resourceType === 'SearchParameter');
    const resolve = () => settle(() => offline.resolve('SearchParameter', url));
    await expect(resolve()).rejects.toThrow('definitions-unavailable');
    network.isUp = true;
    expect((await resolve()).resource.url).toBe(url);
  });
});
