import { structuresOf } from '../../fhir/elements/structure.ts';
import type { Library } from '../../fhir/packages/library.ts';
import { settle } from '../../fhir/pending.ts';
import type { Language } from '../../messages/catalogue.ts';
import { dataCliMessages } from '../../messages/data-cli.ts';
import { checkDataset } from '../../warehouse/conformance/check-dataset.ts';
import { type CheckOptions, checkResources, type ConformanceReport } from '../../warehouse/conformance/check.ts';
import type { Dataset } from '../../warehouse/dataset.ts';
import { fail } from '../../warehouse/problem.ts';
import { CommandFailure, EXIT } from '../failure.ts';
import { openLibrary } from '../library.ts';
import type { PackageOptions } from '../options.ts';
import { inert, print, warn } from '../output.ts';
import { findProfile, isFileArgument, readProfile } from '../profiles.ts';
import { conformanceJson, conformanceText } from './conformance-output.ts';
import { inWords, openInputs } from './inputs.ts';
import type { ProbeOptions } from './probe-options.ts';

interface ProfileOptions extends PackageOptions {
  readonly profile?: readonly string[];
}

export interface ConformanceOptions extends ProfileOptions {
  readonly fillRates?: boolean;
  readonly format: 'text' | 'json';
}

async function checked(
  check: (library: Library, options: CheckOptions) => Promise<ConformanceReport>,
  options: ProfileOptions,
  language: Language,
): Promise<ConformanceReport> {
  const text = dataCliMessages[language];
  const library = await openLibrary(options, language);
  const located = await Promise.all(
    (options.profile ?? []).map((profile) =>
      isFileArgument(profile) ? readProfile(profile, library, language) : findProfile(profile, library),
    ),
  );
  const profiles = await settle(() => located.map((profile) => structuresOf(library).of(profile)));
  const showCount = (count: number | ''): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${count.toLocaleString(language)}`);
  };
  const report = await check(library, { profiles, language, onProgress: showCount }).finally(() => showCount(''));
  if (report.resources + report.badLines.count === 0) throw new CommandFailure(text.noResources);
  for (const { name, type } of profiles) {
    if (!report.profiles.some(({ resourceType }) => resourceType === type)) warn(text.unusedProfile(name, type));
  }
  return report;
}

export async function checkForProbe(dataset: Dataset, options: ProbeOptions, language: Language): Promise<void> {
  const { profiles } = await checked((library, given) => checkDataset(dataset, library, given), options, language);
  const { element } = options;
  if (element && !profiles.some(({ elements }) => elements.some(({ id }) => id === element)))
    fail('element-unknown', { value: element });
}

export function printConformance(
  paths: readonly string[],
  options: ConformanceOptions,
  language: Language,
): Promise<number> {
  return inWords(language, async () => {
    const inputs = await openInputs(paths, {}, language);
    const stray = inputs.find(({ source, isIncidental }) => source.kind !== 'resources' && !isIncidental);
    if (stray) throw new CommandFailure(dataCliMessages[language].notResources(stray.file.name));
    const files = inputs.flatMap(({ file, source }) => (source.kind === 'resources' ? [file] : []));
    const report = await checked((library, given) => checkResources(files, library, given), options, language);
    await print(
      options.format === 'json'
        ? conformanceJson(report, language)
        : inert(conformanceText(report, options.fillRates ?? false, language)),
    );
    return report.verdicts.invalid + report.badLines.count > 0 ? EXIT.errorsFound : EXIT.fine;
  });
}
