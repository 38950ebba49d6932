import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { packageIdOf, type PackageContents } from '../fhir/packages/package.ts';
import { unlessBlocked } from './unless-blocked.ts';

const FORMAT_VERSION = 1;

interface StoredPackage {
  readonly id: string;
  readonly format: number;
  /** Each resource is JSON text, which the browser stores and reads back several times faster than objects. */
  readonly contents: Omit<PackageContents, 'resources'> & { readonly resources: readonly string[] };
}

const contentsOf = ({ contents }: StoredPackage): PackageContents => ({
  ...contents,
  resources: contents.resources.map((text) => JSON.parse(text)),
});

interface PackageSchema extends DBSchema {
  packages: { key: string; value: StoredPackage };
}

async function withDatabase<Result>(work: (database: IDBPDatabase<PackageSchema>) => Promise<Result>): Promise<Result> {
  const opening = openDB<PackageSchema>('calque-packages', 1, {
    upgrade: (created) => created.createObjectStore('packages', { keyPath: 'id' }),
  });
  try {
    return await work(await unlessBlocked(opening));
  } finally {
    opening.then(
      (database) => database.close(),
      () => undefined,
    );
  }
}

export interface StoredPackages {
  readonly packages: readonly PackageContents[];
  /** The ids of those that are in a later release's format. They stay in the store. */
  readonly unreadable: readonly string[];
}

/** All of them, or the one with that id. */
export async function readStoredPackages(only?: string): Promise<StoredPackages> {
  const records = await withDatabase((database) => database.getAll('packages', only));
  return {
    packages: records.filter(({ format }) => format === FORMAT_VERSION).map(contentsOf),
    unreadable: records.filter(({ format }) => format !== FORMAT_VERSION).map(({ id }) => id),
  };
}

/** The ids of those that the store refused, and so are in memory only. */
const refused = new Set<string>();

export async function storePackage(contents: PackageContents): Promise<void> {
  const record = {
    id: packageIdOf(contents.manifest),
    format: FORMAT_VERSION,
    contents: { ...contents, resources: contents.resources.map((resource) => JSON.stringify(resource)) },
  };
  refused.add(record.id);
  await withDatabase((database) => database.put('packages', record));
  refused.delete(record.id);
}

export async function deleteStoredPackage(id: string): Promise<void> {
  await withDatabase((database) => database.delete('packages', id)).catch((error: unknown) => {
    if (!refused.has(id)) throw error;
  });
}
