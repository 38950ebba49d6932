import { packageIdOf, type PackageContents } from '../fhir/packages/package.ts';
import { shelve, withShelves } from './library.ts';
import { inventoryOf, type Inventory } from './package-details.ts';
import { deleteStoredPackage, readStoredPackages } from './package-store.ts';

export const packagesApi = {
  inventory: (): Promise<Inventory> => withShelves(inventoryOf),

  /** Returns what was removed, so that it can be put back. */
  async removePackage(id: string): Promise<PackageContents | undefined> {
    const removed = await withShelves(({ own }) => own.find(({ manifest }) => packageIdOf(manifest) === id));
    // A package that the store refused is in memory only.
    await deleteStoredPackage(id).catch(() => undefined);
    await shelve(id, undefined);
    return removed;
  },

  /** Follows a change that another tab made to the store. */
  async reloadPackage(id: string): Promise<void> {
    await shelve(id, (await readStoredPackages(id)).packages[0]);
  },
};
