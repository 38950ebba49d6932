import { isLanguage, preferredLanguage, type Language } from '../messages/catalogue.ts';

/** `--lang`, or else the locale. It is read ahead of parsing, because help and usage errors need it. */
export function languageOf(argv: readonly string[], env: NodeJS.ProcessEnv): Language {
  const options = argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv;
  const asked = options
    .map((argument, at) => (argument === '--lang' ? options[at + 1] : /^--lang=(.*)/.exec(argument)?.[1]))
    .findLast(isLanguage);
  if (asked) return asked;
  const locale = env.LC_ALL || env.LC_MESSAGES || env.LANG;
  // Windows has no such variables. Elsewhere, Intl would only add to the start-up time.
  if (!locale && process.platform === 'win32')
    return preferredLanguage([Intl.DateTimeFormat().resolvedOptions().locale]);
  return preferredLanguage([locale]);
}
