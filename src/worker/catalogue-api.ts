import type { PackageIndex } from '../fhir/packages/artefacts.ts';
import type { PackageExample, PackageInfo } from '../fhir/packages/package.ts';
import { guideSummaries, type GuideSummary } from './guide-summaries.ts';
import { withLibrary } from './library.ts';
import type { SearchResults } from './search/search.ts';

export const catalogueApi = {
  packages: (): Promise<readonly PackageInfo[]> => withLibrary((library) => library.packages),

  packageIndex: (packageId: string): Promise<PackageIndex> => withLibrary((library) => library.index(packageId)),

  packageExample: (packageId: string, path: string): Promise<PackageExample | undefined> =>
    withLibrary((library) => library.example(packageId, path)),

  guides: (): Promise<GuideSummary[]> => withLibrary(guideSummaries),

  async search(query: string, limit: number): Promise<SearchResults> {
    const { searchLibrary } = await import('./search/search.ts');
    return withLibrary((library) => searchLibrary(library, query, limit));
  },
};
