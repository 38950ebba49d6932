import type { PackageIndex } from '../fhir/packages/artefacts.ts';
import type { PackageExample, PackageInfo } from '../fhir/packages/package.ts';
import { withLibrary } from './library.ts';

export const catalogueApi = {
  packages: (): Promise<readonly PackageInfo[]> => withLibrary((library) => library.packages),

  packageIndex: (packageId: string): Promise<PackageIndex> => withLibrary((library) => library.index(packageId)),

  packageExample: (packageId: string, path: string): Promise<PackageExample | undefined> =>
    withLibrary((library) => library.example(packageId, path)),
};
