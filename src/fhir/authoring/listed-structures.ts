import { memoised } from '../memo.ts';
import type { Artefact } from '../packages/artefacts.ts';
import type { Library } from '../packages/library.ts';
import type { PackageInfo } from '../packages/package.ts';
import { mapTogether } from '../pending.ts';

export interface Listed {
  readonly artefact: Artefact;
  readonly info: PackageInfo;
}

/** Each loaded StructureDefinition once, the user's first and HL7's last, without loading them. May throw `Pending`. */
export const listedStructures = memoised((library: Library): Listed[] => {
  const packages = library.packages.toSorted(
    (left, right) => Number(left.origin === 'standard') - Number(right.origin === 'standard'),
  );
  const seen = new Set<string>();
  return mapTogether(packages, (info) => library.index(info.id).artefacts.map((artefact) => ({ artefact, info })))
    .flat()
    .filter(
      ({ artefact }) => artefact.resourceType === 'StructureDefinition' && seen.size < seen.add(artefact.url).size,
    );
});
