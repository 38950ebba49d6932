import { isLanguage, type Language } from '../../messages/catalogue.ts';

export const THEME_CHOICES = ['system', 'light', 'dark'] as const;
export type ThemeChoice = (typeof THEME_CHOICES)[number];

export interface Settings {
  /** Unset until the user chooses: the browser's language applies. */
  readonly language: Language | undefined;
  readonly theme: ThemeChoice;
  /** Empty for the public FHIR registry. */
  readonly registryUrl: string;
  /** Empty while no terminology server is wanted. */
  readonly terminologyUrl: string;
}

const FORMAT_VERSION = 1;

function readObject(text: string | null): Record<string, unknown> {
  try {
    return { ...JSON.parse(text ?? '{}') };
  } catch {
    return {};
  }
}

export function isServerAddress(value: unknown): value is string {
  return typeof value === 'string' && /^https?:\/\//i.test(value) && URL.canParse(value);
}

/** Each field is checked alone, so that a damaged one costs only itself. */
export function parseSettings(text: string | null): Settings {
  const { language, theme, registryUrl, terminologyUrl } = readObject(text);
  return {
    language: isLanguage(language) ? language : undefined,
    theme: THEME_CHOICES.find((choice) => choice === theme) ?? 'system',
    registryUrl: isServerAddress(registryUrl) ? registryUrl : '',
    terminologyUrl: isServerAddress(terminologyUrl) ? terminologyUrl : '',
  };
}

/** Fields that another release stored are kept. */
export function serializeSettings(stored: string | null, changes: Partial<Settings>): string {
  return JSON.stringify({ version: FORMAT_VERSION, ...readObject(stored), ...changes });
}
