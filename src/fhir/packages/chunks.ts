import { CORE_STRUCTURES, lastSegment } from './canonical.ts';
import type { CanonicalResource, CanonicalType, PackageInfo } from './package.ts';

/**
 * The bundled definitions are a hash table on disk: a canonical URL gives its chunk's name, so that finding a
 * definition, or learning that there is none, takes one request and no index.
 */
export interface ChunkManifest {
  /** Changes whenever a chunk does. */
  readonly fingerprint: string;
  readonly packages: readonly PackageInfo[];
  /** The core data types, which nearly every task needs, share one chunk. */
  readonly dataTypes: readonly string[];
  readonly resourceTypes: readonly string[];
}

export interface ChunkEntry {
  readonly package: string;
  readonly resource: CanonicalResource;
  /** Core's copy of something that HL7 now maintains in another package: only its exact version selects it. */
  readonly superseded?: boolean;
}

export interface Chunk {
  readonly entries: readonly ChunkEntry[];
  /** `[id or name, canonical URL]`, for those that hash to this chunk. */
  readonly aliases: readonly (readonly [string, string])[];
}

export const MANIFEST_PATH = 'manifest.json';
export const DATA_TYPES_PATH = 'data-types.json';
export const CHUNK_COUNTS = { structure: 768, terminology: 768, other: 64 } as const;

function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return value >>> 0;
}

function shelfOf(type: CanonicalType): keyof typeof CHUNK_COUNTS {
  if (type === 'StructureDefinition') return 'structure';
  return type === 'ValueSet' || type === 'CodeSystem' ? 'terminology' : 'other';
}

/** Hashing the last segment alone puts a value set beside its code system, and a profile beside its id. */
export function chunkPath(type: CanonicalType, urlOrAlias: string, dataTypes: ReadonlySet<string>): string {
  const key = lastSegment(urlOrAlias);
  const shelf = shelfOf(type);
  if (shelf === 'structure' && dataTypes.has(key) && urlOrAlias === CORE_STRUCTURES + key) return DATA_TYPES_PATH;
  return `${shelf}/${hash(key) % CHUNK_COUNTS[shelf]}.json`;
}

const folderOf = (packageId: string): string => `packages/${packageId.replace('#', '-')}`;
export const indexPath = (packageId: string): string => `${folderOf(packageId)}/index.json`;
export const elementTextsPath = (packageId: string): string => `${folderOf(packageId)}/element-texts.json`;
export const examplesPath = (packageId: string, examplePath: string): string =>
  `${folderOf(packageId)}/examples-${hash(examplePath) % exampleChunkCount(packageId)}.json`;
const exampleChunkCount = (packageId: string): number => (packageId.startsWith('hl7.fhir.r4.core#') ? 64 : 1);
