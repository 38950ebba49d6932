import { BundledDefinitions } from '../fhir/packages/bundled.ts';
import { Library } from '../fhir/packages/library.ts';
import { onDemand, settle } from '../fhir/pending.ts';
import { readStoredPackages } from './package-store.ts';

/** The built worker sits in `assets/`, under whatever path the site is served from. */
const SITE = new URL(import.meta.env.DEV ? '/' : '../', location.href);

async function readChunk(path: string): Promise<string> {
  const response = await fetch(new URL(`definitions/${path}`, SITE));
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.text();
}

const initialLibrary = onDemand(async () => {
  // Without storage, as in some private windows, the bundled guides still work.
  const stored = readStoredPackages().catch(() => undefined);
  return new Library(await BundledDefinitions.open(readChunk), (await stored)?.packages);
});
let changedLibrary: Library | undefined;

/** Runs repeatable work on the current library, fetching the definitions that it turns out to need. */
export function withLibrary<Result>(work: (library: Library) => Result): Promise<Result> {
  return settle(() => work(changedLibrary ?? initialLibrary()));
}

export function changeLibrary(change: (library: Library) => Library): Promise<Library> {
  return withLibrary((library) => (changedLibrary = change(library)));
}
