import type { StructureDefinition } from 'fhir/r4';
import { EngineError, message } from '../fhir/issue.ts';
import { snapshotsOf } from '../fhir/snapshot/snapshots.ts';
import type { Language } from '../messages/catalogue.ts';
import { describeMessage } from '../messages/issues/describe.ts';
import { describeFailure, EXIT } from './failure.ts';
import { openLibrary } from './library.ts';
import type { PackageOptions } from './options.ts';
import { printResources, warn } from './output.ts';

/** A profile that fails is reported, and the others are still printed. Returns the exit code. */
export async function printSnapshots(
  references: readonly string[],
  options: PackageOptions,
  language: Language,
): Promise<number> {
  const library = await openLibrary(options, language);
  const definitions: StructureDefinition[] = [];
  for (const reference of references) {
    try {
      const profile = library.find('StructureDefinition', reference);
      if (!profile) throw new EngineError(message('profile-not-found', { profile: reference }));
      const { definition, problems } = snapshotsOf(library).regenerate(profile);
      for (const { what } of problems) warn(describeMessage(what, language));
      definitions.push(definition);
    } catch (error) {
      warn(await describeFailure(error, language));
    }
  }
  await printResources(definitions, references.length);
  return definitions.length < references.length ? EXIT.couldNotRun : EXIT.fine;
}
