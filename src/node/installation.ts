import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BundledDefinitions } from '../fhir/packages/bundled.ts';
import { Library } from '../fhir/packages/library.ts';

/** This file is two folders deep, as a source in src/node and once built in dist/node. */
const ROOT = fileURLToPath(new URL('../../', import.meta.url));

export const IS_BUILT = !import.meta.url.endsWith('.ts');
export const APP_FOLDER = join(ROOT, 'dist', 'app');
/** Only a clone has `public`, which spares it a build of the app. */
const DEFINITIONS_FOLDER = join(existsSync(join(ROOT, 'public')) ? join(ROOT, 'public') : APP_FOLDER, 'definitions');

/** The definitions that ship with Calque. Each chunk is read when first needed. */
export async function openBundledLibrary(): Promise<Library> {
  return new Library(await BundledDefinitions.open((path) => readFileSync(join(DEFINITIONS_FOLDER, path), 'utf8')));
}
