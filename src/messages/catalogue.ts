export const LANGUAGES = ['en', 'fr'] as const;
export type Language = (typeof LANGUAGES)[number];

export type Catalogue<Messages> = Readonly<Record<Language, Messages>>;

/** Pairs English texts with their French twins; a missing or mistyped translation does not compile. */
export function catalogue<Messages>(en: Messages, fr: NoInfer<Messages>): Catalogue<Messages> {
  return { en, fr };
}

export function isLanguage(value: unknown): value is Language {
  return value === 'en' || value === 'fr';
}

/** The first supported language among locale tags such as `fr-CA` or `fr_FR.UTF-8`; English otherwise. */
export function preferredLanguage(tags: readonly (string | undefined)[]): Language {
  return tags.map((tag) => tag?.slice(0, 2).toLowerCase()).find(isLanguage) ?? 'en';
}

/** Small whole numbers look the same in both languages, which spares a command the start-up time of `Intl`. */
export function formatNumber(value: number, language: Language): string {
  const isPlain = Number.isInteger(value) && Math.abs(value) < 1000;
  return isPlain ? String(value) : value.toLocaleString(language, { maximumFractionDigits: 20 });
}

const counter =
  (language: Language, isSingular: (count: number) => boolean) =>
  (count: number, singular: string, plural = `${singular}s`): string =>
    `${formatNumber(count, language)} ${isSingular(count) ? singular : plural}`;

/** `countEn(2, 'error')` is "2 errors". */
export const countEn = counter('en', (count) => count === 1);
/** `countFr(0, 'erreur')` is "0 erreur": French keeps the singular below two. */
export const countFr = counter('fr', (count) => Math.abs(count) < 2);
