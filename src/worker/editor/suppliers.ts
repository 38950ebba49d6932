import type { Issue } from '../../fhir/issue.ts';
import type { Library } from '../../fhir/packages/library.ts';

/** The packages that may hold the definition for lack of which an issue was not checked, the likeliest first. */
export function suppliersOf({ params, hint, source }: Issue, library: Library): string[] {
  const named = params.packages ?? hint?.params.packages;
  if (typeof named === 'string') return named.split(', ');
  const { missing } = params;
  if (typeof missing !== 'string') return [];
  const listed = library.packages.flatMap(({ calque }) => calque?.suppliers?.[missing]?.package ?? []);
  // A bundled guide restates only a part of its official release.
  const official = library.packages.flatMap(({ id, origin, canonical }) =>
    origin === 'restated' && canonical && missing.startsWith(`${canonical}/`) ? id : [],
  );
  const asker = library.package(source?.packageId);
  const dependencies = asker?.origin === 'imported' ? library.missingDependencies(asker) : [];
  return [...new Set([listed, official, dependencies].find((found) => found.length > 0))];
}
