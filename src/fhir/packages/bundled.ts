import { EngineError, message, messageOf } from '../issue.ts';
import { onDemand, settle } from '../pending.ts';
import type { PackageIndex } from './artefacts.ts';
import { chunkPath, elementTextsPath, examplesPath, indexPath, MANIFEST_PATH } from './chunks.ts';
import type { Chunk, ChunkEntry, ChunkManifest } from './chunks.ts';
import type { ElementTexts } from './element-texts.ts';
import type { CanonicalType, PackageExample } from './package.ts';

/** Gives the text of a file of the definitions folder: at once from a disk, or later from the network. */
export type ChunkReader = (path: string) => string | Promise<string>;

function chunkCache<Content>(read: ChunkReader): (path: string) => Content {
  const getters = new Map<string, () => Content>();
  const load = (path: string): Content | Promise<Content> => {
    const fail = (cause: unknown): never => {
      const reason = messageOf(cause);
      throw new EngineError(message('definitions-unavailable', { path, reason }), { cause });
    };
    try {
      const text = read(path);
      return typeof text === 'string' ? JSON.parse(text) : text.then((arrived) => JSON.parse(arrived)).catch(fail);
    } catch (error) {
      return fail(error);
    }
  };
  return (path) => {
    let get = getters.get(path);
    if (!get) getters.set(path, (get = onDemand(() => load(path))));
    return get();
  };
}

/** The definitions that ship with Calque, loaded chunk by chunk. Any method may throw `Pending`. */
export class BundledDefinitions {
  readonly manifest: ChunkManifest;
  readonly dataTypes: ReadonlySet<string>;
  readonly resourceTypes: ReadonlySet<string>;
  private readonly chunks: (path: string) => Chunk;
  private readonly indexes: (path: string) => PackageIndex;
  private readonly texts: (path: string) => ElementTexts[];
  private readonly examples: (path: string) => PackageExample[];

  static async open(read: ChunkReader): Promise<BundledDefinitions> {
    const manifests = chunkCache<ChunkManifest>(read);
    return new BundledDefinitions(await settle(() => manifests(MANIFEST_PATH)), read);
  }

  constructor(manifest: ChunkManifest, read: ChunkReader) {
    this.manifest = manifest;
    this.dataTypes = new Set(manifest.dataTypes);
    this.resourceTypes = new Set(manifest.resourceTypes);
    this.chunks = chunkCache(read);
    this.indexes = chunkCache(read);
    this.texts = chunkCache(read);
    this.examples = chunkCache(read);
  }

  withUrl(type: CanonicalType, url: string): ChunkEntry[] {
    const { entries } = this.chunks(chunkPath(type, url, this.dataTypes));
    return entries.filter(({ resource }) => resource.url === url && resource.resourceType === type);
  }

  /** The URLs of the definitions that have this id or name, or for a code system this OID. */
  urlsNamed(type: CanonicalType, alias: string): string[] {
    const { aliases } = this.chunks(chunkPath(type, alias, this.dataTypes));
    return aliases.filter(([name]) => name === alias).map(([, url]) => url);
  }

  index(packageId: string): PackageIndex {
    return this.indexes(indexPath(packageId));
  }

  elementTexts(packageId: string): ElementTexts[] {
    return this.texts(elementTextsPath(packageId));
  }

  example(packageId: string, path: string): PackageExample | undefined {
    if (!this.index(packageId).examples.some((example) => example.path === path)) return undefined;
    return this.examples(examplesPath(packageId, path)).find((example) => example.path === path);
  }
}
