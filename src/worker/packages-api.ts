import { packageIdOf, type PackageContents } from '../fhir/packages/package.ts';
import { shelve, withShelves } from './library.ts';
import { inventoryOf, type Inventory } from './package-details.ts';
import { deleteStoredPackage, readStoredPackages } from './package-store.ts';

type Import = typeof import('./package-import.ts');
const loadImport = (): Promise<Import> => import('./package-import.ts');

export const packagesApi = {
  inventory: (): Promise<Inventory> => withShelves(inventoryOf),

  prepareImport: async () => (await loadImport()).prepare(),

  addPackageFiles: async (...args: Parameters<Import['addFiles']>) => (await loadImport()).addFiles(...args),

  addRegistryPackage: async (...args: Parameters<Import['addFromRegistry']>) =>
    (await loadImport()).addFromRegistry(...args),

  addPackageContents: async (contents: PackageContents) => (await loadImport()).addContents(contents),

  searchRegistry: async (url: string, text: string, signal: AbortSignal) =>
    (await loadImport()).registryAt(url).search(text, { signal }),

  registryVersions: async (url: string, name: string, signal: AbortSignal) =>
    (await loadImport()).registryAt(url).versions(name, { signal }),

  /** Returns what was removed, so that it can be put back. */
  async removePackage(id: string): Promise<PackageContents | undefined> {
    const removed = await withShelves(({ own }) => own.find(({ manifest }) => packageIdOf(manifest) === id));
    await deleteStoredPackage(id);
    await shelve(id, undefined);
    return removed;
  },

  /** Follows a change that another tab made to the store. */
  async reloadPackage(id: string): Promise<void> {
    await shelve(id, (await readStoredPackages(id)).packages[0]);
  },
};
