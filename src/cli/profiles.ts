import type { StructureDefinition } from 'fhir/r4';
import { readFileSync, statSync } from 'node:fs';
import { EngineError, message } from '../fhir/issue.ts';
import type { Library } from '../fhir/packages/library.ts';
import type { Located, PackageInfo } from '../fhir/packages/package.ts';
import type { Language } from '../messages/catalogue.ts';
import { cliMessages } from '../messages/cli.ts';
import { describeMessage } from '../messages/issues/describe.ts';
import { CommandFailure } from './failure.ts';
import { warn } from './output.ts';

const NO_PACKAGE: PackageInfo = { id: 'local.file#0.0.0', name: 'local.file', version: '0.0.0', origin: 'imported' };

/** A URL is never a file, and anything else is one if it exists or can only be a path. */
export function isFileArgument(argument: string): boolean {
  if (/^[a-z][a-z0-9+.-]+:/i.test(argument)) return false;
  return /[\\/]|\.(json|xml)$/i.test(argument) || statSync(argument, { throwIfNoEntry: false })?.isFile() === true;
}

/** The profile in a file. Its references resolve from the loaded package that has the same URL, if there is one. */
export async function readProfile(
  path: string,
  library: Library,
  language: Language,
): Promise<Located<StructureDefinition>> {
  const text = cliMessages[language];
  const { definitionAsJson } = await import('../fhir/elements/convert.ts');
  const { readResourceFile, isFileFault } = await import('../fhir/packages/reading/resource-file.ts');
  try {
    const bytes = statSync(path).isDirectory() ? undefined : readFileSync(path);
    const file = bytes && readResourceFile('', bytes, { library, definitionAsJson });
    const [resource, ...others] = file?.definitions ?? [];
    if (resource?.resourceType !== 'StructureDefinition' || others.length > 0)
      throw new CommandFailure(text.about(path, text.notAProfile));
    for (const notice of file?.notices ?? []) warn(text.about(path, describeMessage(notice, language)));
    const twins = library.versions('StructureDefinition', resource.url);
    const twin = twins.find((other) => other.resource.version === resource.version) ?? twins[0];
    return { resource, package: twin?.package ?? NO_PACKAGE };
  } catch (error) {
    throw isFileFault(error) ? new CommandFailure(text.about(path, describeMessage(error.problem, language))) : error;
  }
}

/** The profile that a canonical URL, an id or a name stands for. */
export function findProfile(reference: string, library: Library): Located<StructureDefinition> {
  const profile = library.find('StructureDefinition', reference);
  if (!profile) throw new EngineError(message('profile-not-found', { profile: reference }));
  return profile;
}
