import { Library } from '../fhir/packages/library.ts';
import { packageIdOf, type PackageContents } from '../fhir/packages/package.ts';
import { onDemand, settle } from '../fhir/pending.ts';
import { fetchText } from './fetch-text.ts';
import { OfflineDefinitions } from './offline-definitions.ts';
import { readStoredPackages } from './package-store.ts';
import { readSitePackages } from './site-packages.ts';

/** The built worker sits in `assets/`, under whatever path the site is served from. */
const SITE = new URL(import.meta.env.DEV ? '/' : '../', location.href);

/** The library, with where its packages come from and what could not be loaded. */
export interface Shelves {
  readonly library: Library;
  /** Given to every visitor by whoever serves the site. */
  readonly site: readonly PackageContents[];
  /** The user's own, which replace the site's of the same version. */
  readonly own: readonly PackageContents[];
  readonly unreadable: readonly string[];
  readonly siteFailure: string | undefined;
  readonly storeFailure: string | undefined;
}

const readSiteFile = (path: string): Promise<string> => fetchText(new URL(path, SITE));

const openShelves = onDemand(async (): Promise<Shelves> => {
  let siteFailure: string | undefined;
  let storeFailure: string | undefined;
  const [bundled, site, { packages: own, unreadable }] = await Promise.all([
    OfflineDefinitions.open((path) => readSiteFile(`definitions/${path}`)),
    readSitePackages(readSiteFile).catch((error: unknown) => {
      siteFailure = String(error);
      return [];
    }),
    readStoredPackages().catch((error: unknown) => {
      // Where storage is forbidden, as in some private windows, nothing was ever stored, and adding a package says so.
      if (error instanceof DOMException && error.name !== 'SecurityError') storeFailure = error.name;
      return { packages: [], unreadable: [] };
    }),
  ]);
  return { library: new Library(bundled, [...site, ...own]), site, own, unreadable, siteFailure, storeFailure };
});
let changed: Shelves | undefined;

export function withShelves<Result>(work: (shelves: Shelves) => Result): Promise<Result> {
  return settle(() => work(changed ?? openShelves()));
}

/** Runs repeatable work on the current library, fetching the definitions that it turns out to need. */
export function withLibrary<Result>(work: (library: Library) => Result): Promise<Result> {
  return withShelves(({ library }) => work(library));
}

/** Puts a package of the user's under that id, or takes it away. */
export function shelve(id: string, contents: PackageContents | undefined): Promise<void> {
  return withShelves((shelves) => {
    const own = [
      ...shelves.own.filter(({ manifest }) => packageIdOf(manifest) !== id),
      ...(contents ? [contents] : []),
    ];
    const library = new Library(shelves.library.bundled, [...shelves.site, ...own]);
    changed = { ...shelves, library, own, unreadable: shelves.unreadable.filter((other) => other !== id) };
  });
}
