import { packageIdOf, type PackageContents, type PackageInfo } from '../fhir/packages/package.ts';
import type { Shelves } from './library.ts';

export interface PackageDetails {
  readonly info: PackageInfo;
  /** The user added it, and so can remove it. */
  readonly isOwn: boolean;
  readonly problems: PackageContents['problems'];
  /** Each as `name#version`, with the id of the loaded package that stands for it. */
  readonly dependencies: readonly { readonly reference: string; readonly loaded: string | undefined }[];
  readonly missing: readonly string[];
}

export interface Inventory extends Pick<Shelves, 'unreadable' | 'siteFailure' | 'storeFailure'> {
  readonly packages: readonly PackageDetails[];
}

export function inventoryOf({ library, own, unreadable, siteFailure, storeFailure }: Shelves): Inventory {
  const packages = library.packages.map((info) => {
    const isThis = ({ manifest }: PackageContents): boolean => packageIdOf(manifest) === info.id;
    return {
      info,
      isOwn: own.some(isThis),
      problems: library.imported.find(isThis)?.problems ?? [],
      dependencies: Object.entries(info.dependencies ?? {}).map(([name, version]) => ({
        reference: `${name}#${version}`,
        loaded: library.dependency(name, version)?.id,
      })),
      missing: library.missingDependencies(info),
    };
  });
  return { packages, unreadable, siteFailure, storeFailure };
}
