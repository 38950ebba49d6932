import type { StructureDefinition } from 'fhir/r4';
import type { Library } from '../fhir/packages/library.ts';
import type { Located } from '../fhir/packages/package.ts';
import { snapshotsOf } from '../fhir/snapshot/snapshots.ts';
import type { Language } from '../messages/catalogue.ts';
import { describeMessage } from '../messages/issues/describe.ts';
import { describeFailure, EXIT } from './failure.ts';
import { openLibrary } from './library.ts';
import type { PackageOptions } from './options.ts';
import { printResources, warn } from './output.ts';
import { findProfile, isFileArgument, readProfile } from './profiles.ts';

type Profile = Located<StructureDefinition>;

/** Files given together may derive from one another, without being named again with `--ig`. */
function withFiles(library: Library, files: readonly Profile[]): Library {
  const resources = files
    .map(({ resource }) => resource)
    .filter(({ url }) => !library.resolve('StructureDefinition', url));
  return library.with({
    manifest: { name: 'local.arguments', version: '0.0.0' },
    resources,
    examples: [],
    problems: [],
  });
}

/** A profile that fails is reported, and the others are still printed. Returns the exit code. */
export async function printSnapshots(
  inputs: readonly string[],
  options: PackageOptions,
  language: Language,
): Promise<number> {
  const loaded = await openLibrary(options, language);
  const report = async (error: unknown): Promise<undefined> => void warn(await describeFailure(error, language));
  const files = new Map<string, Profile | undefined>();
  for (const path of inputs.filter(isFileArgument))
    files.set(path, await readProfile(path, loaded, language).catch(report));
  const library = withFiles(
    loaded,
    [...files.values()].flatMap((file) => file ?? []),
  );
  const definitions: StructureDefinition[] = [];
  for (const input of inputs) {
    try {
      const profile = files.has(input) ? files.get(input) : findProfile(input, library);
      if (!profile) continue;
      const { definition, problems } = snapshotsOf(library).regenerate(profile);
      for (const { what } of problems) warn(describeMessage(what, language));
      definitions.push(definition);
    } catch (error) {
      await report(error);
    }
  }
  await printResources(definitions, inputs.length);
  return definitions.length < inputs.length ? EXIT.couldNotRun : EXIT.fine;
}
