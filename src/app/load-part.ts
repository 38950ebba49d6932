import { messageOf } from '../fhir/issue.ts';
import { engineMessages } from '../messages/engine.ts';
import { currentMessages } from './settings/language.ts';

/** A script, a style sheet or a definition did not arrive. The message is in the user's language. */
export class DownloadError extends Error {
  override readonly name = 'DownloadError';

  constructor(file: string | undefined) {
    super(currentMessages(engineMessages).notDownloaded(file));
  }
}

/** The words of Chromium and Firefox, of Safari, and of Vite, which are all that tells this failure from a bug. */
const IMPORT_FAILURE = /dynamically imported module|Importing a module script failed|Unable to preload CSS/;

/** A failed `import()`, of the page or of a worker, as a `DownloadError`; any other error as it is. */
export function withImportWorded(error: unknown): unknown {
  const message = messageOf(error);
  return IMPORT_FAILURE.test(message) ? new DownloadError(/[\w.-]+\.(js|css)$/.exec(message)?.[0]) : error;
}

/** Vite asks for a style sheet only once, so a second try would show its page unstyled. */
const failedSheets = new Set<HTMLLinkElement>();
addEventListener(
  'error',
  ({ target }) => target instanceof HTMLLinkElement && target.rel === 'stylesheet' && failedSheets.add(target),
  true,
);

function askAgain(failed: HTMLLinkElement): Promise<unknown> {
  failedSheets.delete(failed);
  return new Promise((resolve, reject) => {
    const onerror = (): void => reject(new DownloadError(failed.href.split('/').pop()));
    failed.replaceWith(Object.assign(failed.cloneNode(), { onload: resolve, onerror }));
  });
}

/** Runs an `import()` so that its failure can be shown, and so that it can be tried again. */
export async function loadPart<Part>(load: () => Promise<Part>): Promise<Part> {
  try {
    if (failedSheets.size > 0) await Promise.all([...failedSheets].map(askAgain));
    return await load();
  } catch (error) {
    throw withImportWorded(error);
  }
}
