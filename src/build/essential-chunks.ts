import { BundledDefinitions } from '../fhir/packages/bundled.ts';
import { CORE_STRUCTURES, isAbsoluteUri, typeUrl, unversioned } from '../fhir/packages/canonical.ts';
import { MANIFEST_PATH } from '../fhir/packages/chunks.ts';
import { Library } from '../fhir/packages/library.ts';
import type { CanonicalResource, CanonicalType } from '../fhir/packages/package.ts';

const SYSTEM_OR_PROFILE = /"(system|url|profile)":\s*\[?\s*"(\w+:[^"]+)"/g;

/** Around any instance: contained resources' bases, transaction Bundles, reports and missing values. */
const ALWAYS_NEEDED = ['Bundle', 'OperationOutcome', 'Patient', 'data-absent-reason'];

/** Follows the references between definitions, as reading a profile and editing its instances would. */
class Walk {
  readonly #library: Library;
  readonly #seen = new Set<string>();

  constructor(library: Library) {
    this.#library = library;
  }

  visit(type: CanonicalType, canonical: string | undefined): void {
    const url = unversioned(canonical ?? '');
    if (!isAbsoluteUri(url) || this.#seen.has(`${type} ${url}`)) return;
    this.#seen.add(`${type} ${url}`);
    for (const {
      resource,
      package: { origin },
    } of this.#library.versions(type, url)) {
      this.#follow(resource, origin === 'restated');
    }
  }

  /** The code systems, extensions and profiles that a piece of JSON names. */
  visitMentions(json: string): void {
    for (const [, key, url] of json.matchAll(SYSTEM_OR_PROFILE))
      this.visit(key === 'system' ? 'CodeSystem' : 'StructureDefinition', url);
  }

  #follow(resource: CanonicalResource, isGuide: boolean): void {
    if (resource.resourceType === 'ValueSet') {
      for (const { system, valueSet = [] } of [
        ...(resource.compose?.include ?? []),
        ...(resource.compose?.exclude ?? []),
      ]) {
        this.visit('CodeSystem', system);
        for (const url of valueSet) this.visit('ValueSet', url);
      }
    }
    if (resource.resourceType !== 'StructureDefinition') return;
    this.visit('StructureDefinition', resource.baseDefinition);
    const elements = (resource.snapshot ?? resource.differential)?.element ?? [];
    if (isGuide) this.visitMentions(JSON.stringify(elements));
    for (const { type = [], binding } of elements) {
      this.visit('ValueSet', binding?.valueSet);
      for (const [, url] of JSON.stringify(binding?.extension ?? []).matchAll(/"valueCanonical":"([^"]+)"/g))
        this.visit('ValueSet', url);
      for (const { code, profile = [], targetProfile = [] } of type) {
        for (const url of [typeUrl(code), ...profile]) this.visit('StructureDefinition', url);
        // Core's resources all refer to each other: their targets are loaded, but not followed further.
        for (const url of targetProfile) {
          if (isGuide) this.visit('StructureDefinition', url);
          else this.#library.resolve('StructureDefinition', url);
        }
      }
    }
  }
}

/** The files of the definitions folder that search and the bundled guides need, to be stored on the first visit. */
export function essentialChunks(read: (path: string) => string): Set<string> {
  const paths = new Set<string>();
  const record = (path: string): string => {
    paths.add(path);
    return read(path);
  };
  const library = new Library(new BundledDefinitions(JSON.parse(record(MANIFEST_PATH)), record));
  const walk = new Walk(library);
  for (const name of [...ALWAYS_NEEDED, ...library.bundled.dataTypes])
    walk.visit('StructureDefinition', CORE_STRUCTURES + name);
  for (const { id: packageId, origin } of library.packages) {
    const { artefacts, examples } = library.index(packageId);
    library.elementTexts(packageId);
    if (origin !== 'restated') continue;
    for (const { resourceType, url, id, name } of artefacts) {
      walk.visit(resourceType, url);
      for (const alias of [id, name]) library.bundled.urlsNamed(resourceType, alias);
    }
    for (const { path } of examples) walk.visitMentions(library.example(packageId, path)?.text ?? '');
  }
  return paths;
}
