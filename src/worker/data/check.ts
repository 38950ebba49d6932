import { structuresOf } from '../../fhir/elements/structure.ts';
import { Library } from '../../fhir/packages/library.ts';
import { settle } from '../../fhir/pending.ts';
import { checkDataset } from '../../warehouse/conformance/check-dataset.ts';
import type { CheckOptions, ConformanceReport } from '../../warehouse/conformance/check.ts';
import type { Dataset } from '../../warehouse/dataset.ts';
import { withShelves } from '../library.ts';
import { readStoredPackages } from '../package-store.ts';

export interface ProfileChoice {
  readonly url: string;
  readonly packageId?: string;
}

export async function check(
  dataset: Dataset,
  choices: readonly ProfileChoice[],
  options: CheckOptions,
): Promise<ConformanceReport> {
  // Packages are added through the engine's worker, so this one reads them anew each time.
  const { packages } = await readStoredPackages().catch(() => ({ packages: [] }));
  const library = await withShelves(({ library: { bundled }, site }) => new Library(bundled, [...site, ...packages]));
  const profiles = await settle(() =>
    choices.map(({ url, packageId }) => structuresOf(library).find(url, library.package(packageId))),
  );
  return checkDataset(dataset, library, { ...options, profiles });
}
