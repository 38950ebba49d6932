import type { Artefact, ArtefactKind } from '../fhir/packages/artefacts.ts';
import type { Library } from '../fhir/packages/library.ts';
import type { PackageInfo } from '../fhir/packages/package.ts';
import { mapTogether } from '../fhir/pending.ts';

export interface GuideSummary {
  readonly info: PackageInfo;
  /** Empty for HL7's own packages, whose indexes are too heavy for the first page. */
  readonly counts: Partial<Record<ArtefactKind | 'example', number>>;
  /** The first profiles, to link to directly. */
  readonly featured: readonly Artefact[];
}

const FEATURED_KINDS: readonly ArtefactKind[] = ['resource-profile', 'data-type-profile', 'logical-model'];
const FEATURED_COUNT = 3;

export function guideSummaries(library: Library): GuideSummary[] {
  return mapTogether(library.packages, (info) => {
    if (info.origin === 'standard') return { info, counts: {}, featured: [] };
    const { artefacts, examples } = library.index(info.id);
    const counts: GuideSummary['counts'] = { example: examples.length };
    for (const { kind } of artefacts) counts[kind] = (counts[kind] ?? 0) + 1;
    const profiles = FEATURED_KINDS.flatMap((kind) => artefacts.filter((artefact) => artefact.kind === kind));
    return { info, counts, featured: profiles.slice(0, FEATURED_COUNT) };
  });
}
