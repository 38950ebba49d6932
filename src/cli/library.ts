import type { Library } from '../fhir/packages/library.ts';
import type { Language } from '../messages/catalogue.ts';
import { cliMessages } from '../messages/cli.ts';
import { describeMessage } from '../messages/issues/describe.ts';
import { openBundledLibrary } from '../node/installation.ts';
import type { PackageOptions } from './options.ts';
import { showStatus, warn } from './output.ts';

const NOTICES_SHOWN = 50;

/** The bundled definitions and the `--ig` packages. What was skipped or mended in those goes to standard error. */
export async function openLibrary({ ig, registry }: PackageOptions, language: Language): Promise<Library> {
  const bundled = await openBundledLibrary();
  if (!ig) return bundled;
  const text = cliMessages[language];
  const { loadPackages } = await import('../node/load-packages.ts');
  const { library, notices } = await loadPackages(bundled, ig, {
    registry,
    onDownload: (reference, { done }) => showStatus(text.downloading(reference, (done / 1e6).toFixed(1))),
  });
  showStatus('');
  for (const { subject, what } of notices.slice(0, NOTICES_SHOWN))
    warn(text.about(subject, describeMessage(what, language)));
  if (notices.length > NOTICES_SHOWN) warn(text.moreNotices(notices.length - NOTICES_SHOWN));
  return library;
}
