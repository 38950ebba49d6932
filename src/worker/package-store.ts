import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { packageIdOf, type PackageContents } from '../fhir/packages/package.ts';

const FORMAT_VERSION = 1;

interface StoredPackage {
  readonly id: string;
  readonly format: number;
  /** `PackageContents` as JSON, which is written and read several times faster than a structured clone. */
  readonly json: string;
}

interface PackageSchema extends DBSchema {
  packages: { key: string; value: StoredPackage };
}

async function withDatabase<Result>(work: (database: IDBPDatabase<PackageSchema>) => Promise<Result>): Promise<Result> {
  const database = await openDB<PackageSchema>('calque-packages', 1, {
    upgrade: (created) => created.createObjectStore('packages', { keyPath: 'id' }),
  });
  try {
    return await work(database);
  } finally {
    database.close();
  }
}

export interface StoredPackages {
  readonly packages: readonly PackageContents[];
  /** The ids of those that are damaged or in a later release's format. They stay in the store. */
  readonly unreadable: readonly string[];
}

/** All of them, or the one with that id. */
export async function readStoredPackages(only?: string): Promise<StoredPackages> {
  const packages: PackageContents[] = [];
  const unreadable: string[] = [];
  for (const { id, format, json } of await withDatabase((database) => database.getAll('packages', only))) {
    try {
      if (format === FORMAT_VERSION) packages.push(JSON.parse(json));
      else unreadable.push(id);
    } catch {
      unreadable.push(id);
    }
  }
  return { packages, unreadable };
}

export async function storePackage(contents: PackageContents): Promise<void> {
  const record = { id: packageIdOf(contents.manifest), format: FORMAT_VERSION, json: JSON.stringify(contents) };
  await withDatabase((database) => database.put('packages', record));
}

export function deleteStoredPackage(id: string): Promise<void> {
  return withDatabase((database) => database.delete('packages', id));
}
