import { nearMiss } from '../near-miss.ts';
import { lastSegment } from '../packages/canonical.ts';
import type { RuleContext } from './rule.ts';

/** The loaded structure that an unknown URL is most likely a slip for: the same id elsewhere, or a near spelling. */
export function nearestUrl(url: string, { library, packages }: RuleContext): string | undefined {
  const nearby = library.packages.filter(
    (info) => packages.has(info) || (info.canonical !== undefined && url.startsWith(info.canonical)),
  );
  const urls = nearby.flatMap(({ id }) =>
    library
      .index(id)
      .artefacts.flatMap((artefact) => (artefact.resourceType === 'StructureDefinition' ? artefact.url : [])),
  );
  return nearMiss(url, [...urls, ...library.urlsNamed('StructureDefinition', lastSegment(url))]);
}
