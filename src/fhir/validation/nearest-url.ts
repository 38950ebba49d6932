import { memoised } from '../memo.ts';
import { nearMiss } from '../near-miss.ts';
import { lastSegment } from '../packages/canonical.ts';
import type { PackageIndex } from '../packages/artefacts.ts';
import type { RuleContext } from './rule.ts';

const structureUrlsOf = memoised(({ artefacts }: PackageIndex) =>
  artefacts.flatMap(({ resourceType, url }) => (resourceType === 'StructureDefinition' ? url : [])),
);

/** The loaded structure that an unknown URL is most likely a slip for: the same id elsewhere, or a near spelling. */
export function nearestUrl(url: string, { library, packages }: RuleContext): string | undefined {
  const nearby = library.packages.filter(
    (info) => packages.has(info) || (info.canonical !== undefined && url.startsWith(info.canonical)),
  );
  const urls = nearby.map(({ id }) => structureUrlsOf(library.index(id)));
  return nearMiss(url, library.urlsNamed('StructureDefinition', lastSegment(url)).concat(...urls));
}
