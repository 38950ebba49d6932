import { cached } from '../fhir/memo.ts';
import { indexOf } from '../fhir/packages/artefacts.ts';
import { CHUNK_COUNTS, chunkPath, elementTextsPath, examplesPath, indexPath } from '../fhir/packages/chunks.ts';
import type { ChunkEntry, ChunkManifest } from '../fhir/packages/chunks.ts';
import { elementTextsOf } from '../fhir/packages/element-texts.ts';
import { CORE_PACKAGE, type CanonicalResource, type PackageExample } from '../fhir/packages/package.ts';
import { oidsOf } from '../fhir/terminology/code-system.ts';
import type { SourcePackage } from './sources.ts';

export function manifestOf(packages: readonly SourcePackage[], fingerprint: string): ChunkManifest {
  const types = packages
    .flatMap(({ info, resources }) => (info.name === CORE_PACKAGE ? resources : []))
    .filter((resource) => resource.resourceType === 'StructureDefinition')
    .filter(({ derivation, kind }) => derivation !== 'constraint' && kind !== 'logical');
  return {
    fingerprint,
    packages: packages.map(({ info }) => info),
    dataTypes: types.filter(({ kind }) => kind !== 'resource').map(({ type }) => type),
    resourceTypes: types.filter(({ kind, abstract }) => kind === 'resource' && !abstract).map(({ type }) => type),
  };
}

/** HL7 moved its shared terminology and its extensions out of core; for the rest, core is R4's word. */
const hasLeftCore = (resource: CanonicalResource): boolean =>
  resource.resourceType === 'StructureDefinition'
    ? resource.type === 'Extension'
    : (resource.url?.startsWith('http://terminology.hl7.org/') ?? false);

/** The content of every file of the definitions folder but the manifest, by path. */
export function chunkFiles(packages: readonly SourcePackage[], manifest: ChunkManifest): Map<string, unknown> {
  const dataTypes = new Set(manifest.dataTypes);
  const chunks = new Map<string, { entries: ChunkEntry[]; aliases: [string, string][] }>();
  const chunkAt = (path: string): { entries: ChunkEntry[]; aliases: [string, string][] } =>
    cached(chunks, path, () => ({ entries: [], aliases: [] }));
  for (const [shelf, count] of Object.entries(CHUNK_COUNTS)) {
    for (let number = 0; number < count; number++) chunkAt(`${shelf}/${number}.json`);
  }
  const urlsOf = (inCore: boolean): Set<string | undefined> =>
    new Set(
      packages
        .filter(({ info }) => info.origin === 'standard' && (info.name === CORE_PACKAGE) === inCore)
        .flatMap(({ resources }) => resources.map(({ url }) => url)),
    );
  const [inCore, elsewhere] = [urlsOf(true), urlsOf(false)];
  const examples = new Map<string, PackageExample[]>();
  const files = new Map<string, unknown>();
  for (const source of packages) {
    const { id, name } = source.info;
    for (const resource of source.resources) {
      const { resourceType, url = '' } = resource;
      const isShared = inCore.has(url) && elsewhere.has(url);
      const superseded = (isShared && hasLeftCore(resource) === (name === CORE_PACKAGE)) || undefined;
      chunkAt(chunkPath(resourceType, url, dataTypes)).entries.push({ package: id, resource, superseded });
      const oids = resource.resourceType === 'CodeSystem' ? oidsOf(resource) : [];
      for (const alias of new Set([resource.id, resource.name, ...oids])) {
        if (typeof alias === 'string') chunkAt(chunkPath(resourceType, alias, dataTypes)).aliases.push([alias, url]);
      }
    }
    for (const example of source.examples) cached(examples, examplesPath(id, example.path), () => []).push(example);
    files.set(indexPath(id), indexOf(source));
    files.set(elementTextsPath(id), elementTextsOf(source.resources));
  }
  return new Map([...files, ...chunks, ...examples]);
}
