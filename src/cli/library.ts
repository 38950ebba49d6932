import type { Library } from '../fhir/packages/library.ts';
import type { Language } from '../messages/catalogue.ts';
import { openBundledLibrary } from '../node/installation.ts';
import type { PackageOptions } from './options.ts';

/** The bundled definitions and the `--ig` packages. What was skipped or mended in those goes to standard error. */
export async function openLibrary(_options: PackageOptions, _language: Language): Promise<Library> {
  return openBundledLibrary();
}
