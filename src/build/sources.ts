import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CanonicalResource, PackageExample, PackageInfo, PackageManifest } from '../fhir/packages/package.ts';
import { CANONICAL_TYPES, CORE_PACKAGE, packageIdOf } from '../fhir/packages/package.ts';

export interface SourcePackage {
  readonly info: PackageInfo;
  readonly resources: CanonicalResource[];
  readonly examples: PackageExample[];
}

export const STANDARD_PACKAGES = [CORE_PACKAGE, 'hl7.terminology.r4', 'hl7.fhir.uv.extensions.r4', 'hl7.fhir.uv.ips'];

/** HL7's own guide and capability statements are not bundled as definitions. */
const DEFINITION_TYPES = new Set<string>(
  CANONICAL_TYPES.filter((type) => type !== 'ImplementationGuide' && type !== 'CapabilityStatement'),
);
const NOT_EXAMPLES = /^(CapabilityStatement|CompartmentDefinition|ImplementationGuide|NamingSystem|StructureMap|ig)-/;
const MAX_EXAMPLE_LENGTH = 40_000;

const readText = (path: string): string => readFileSync(path, 'utf8').replace(/^\uFEFF/, '');

export function readJsonFiles(folder: string): PackageExample[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((name) => name.endsWith('.json') && !name.startsWith('.') && name !== 'package.json')
    .sort()
    .map((name) => ({ path: name, text: readText(join(folder, name)) }));
}

function readFolder(folder: string, manifest: PackageManifest, origin: PackageInfo['origin']): SourcePackage {
  const resources: CanonicalResource[] = [];
  const examples = readJsonFiles(join(folder, 'example')).map(({ path, text }) => ({ path: `example/${path}`, text }));
  for (const file of readJsonFiles(folder)) {
    // The npm package that stands in for core mixes the specification's examples with its definitions.
    const mayBeExample = manifest.name === CORE_PACKAGE && !DEFINITION_TYPES.has(file.path.split('-')[0] ?? '');
    if (mayBeExample) {
      if (file.text.length <= MAX_EXAMPLE_LENGTH && !NOT_EXAMPLES.test(file.path)) examples.push(file);
      continue;
    }
    const resource: CanonicalResource = JSON.parse(file.text);
    delete resource.text;
    if (DEFINITION_TYPES.has(resource.resourceType) && resource.url) resources.push(resource);
  }
  return { info: { ...manifest, id: packageIdOf(manifest), origin }, resources, examples };
}

export function readStandardPackage(name: string): SourcePackage {
  const folder = join('node_modules', name);
  const published: PackageManifest = JSON.parse(readText(join(folder, 'package.json')));
  const { version, title, canonical, url, license, fhirVersions } = published;
  const description = published.description?.replace(/\s*\(built .*$/, '');
  const manifest = { name, version, title, description, canonical, url, license, fhirVersions };
  const core = { title: 'FHIR R4', description: 'The resources, data types and terminology of FHIR Release 4.' };
  return readFolder(folder, name === CORE_PACKAGE ? { ...manifest, ...core } : manifest, 'standard');
}

export function readGuides(root: string): SourcePackage[] {
  return (existsSync(root) ? readdirSync(root).sort() : [])
    .filter((name) => existsSync(join(root, name, 'package.json')))
    .map((name) => readFolder(join(root, name), JSON.parse(readText(join(root, name, 'package.json'))), 'restated'));
}
