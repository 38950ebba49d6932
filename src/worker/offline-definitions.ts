import { BundledDefinitions, type ChunkReader } from '../fhir/packages/bundled.ts';
import type { ChunkEntry } from '../fhir/packages/chunks.ts';
import type { CanonicalType } from '../fhir/packages/package.ts';
import { mapTogether, Pending } from '../fhir/pending.ts';

/**
 * Learning that a URL is unknown takes its chunk, and a user can type any URL. Once a chunk has failed to arrive, the
 * packages' indexes, which are always stored, give that answer instead.
 */
export class OfflineDefinitions extends BundledDefinitions {
  #isCutOff = false;
  #names: ReadonlySet<string> | undefined;

  static override async open(read: ChunkReader): Promise<OfflineDefinitions> {
    return new OfflineDefinitions((await BundledDefinitions.open(read)).manifest, read);
  }

  override withUrl(type: CanonicalType, url: string): ChunkEntry[] {
    return this.#unlessUnknown(`${type} ${url}`, () => super.withUrl(type, url));
  }

  override urlsNamed(type: CanonicalType, alias: string): string[] {
    return this.#unlessUnknown(`${type} ${alias}`, () => super.urlsNamed(type, alias));
  }

  #unlessUnknown<Found>(name: string, lookUp: () => Found[]): Found[] {
    try {
      return lookUp();
    } catch (error) {
      if (!(error instanceof Pending)) throw error;
      const outcome = error.arrival.catch(() => (this.#isCutOff = true));
      if (!this.#isCutOff) throw new Pending(outcome);
      if (this.#knownNames().has(name)) throw error;
      return [];
    }
  }

  #knownNames(): ReadonlySet<string> {
    return (this.#names ??= new Set(
      mapTogether(this.manifest.packages, ({ id }) => this.index(id).artefacts)
        .flat()
        .flatMap(({ resourceType, url, id, name }) => [url, id, name].map((key) => `${resourceType} ${key}`)),
    ));
  }
}
