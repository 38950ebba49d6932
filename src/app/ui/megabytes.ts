import type { Language } from '../../messages/catalogue.ts';

/** `1.5 MB` or `1,5 Mo`. */
export function megabytes(bytes: number, language: Language): string {
  const digits = bytes < 1e7 ? 1 : 0;
  const format = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return (bytes / 1e6).toLocaleString(language, { style: 'unit', unit: 'megabyte', ...format });
}
