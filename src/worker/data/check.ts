import { formatJson } from '../../fhir/authoring/edits/layout.ts';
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
  const report = await checkDataset(dataset, library, { ...options, profiles });
  // Laid out here for the editor: on the page, the parser would join code that every other page loads.
  const causes = report.causes.map((cause) => ({
    ...cause,
    samples: cause.samples.map((sample) => ({ ...sample, text: formatJson(sample.text, '  ') })),
  }));
  return { ...report, causes };
}
