import { useMemo } from 'react';
import type { Language } from '../../messages/catalogue.ts';
import { conformanceMessages } from '../../messages/data-conformance.ts';
import { describeProblem } from '../../messages/data-problems.ts';
import { resultMessages } from '../../messages/data-results.ts';
import { dataMessages } from '../../messages/data.ts';
import { describeMessage } from '../../messages/issues/describe.ts';
import { levelNamed } from '../../warehouse/omop/tables.ts';
import { SITE_ID, SITE_LEVEL, SITE_NAME } from '../../warehouse/results/predictor.ts';
import type { Failure } from '../../worker/data/data.worker.ts';
import { useLanguage } from '../settings/language.ts';

/** The page's texts and number formats in one language. */
export type Words = (typeof dataMessages)['en'] &
  (typeof resultMessages)['en'] &
  (typeof conformanceMessages)['en'] & {
    readonly language: Language;
    number(value: number, decimals?: number): string;
    significant(value: number): string;
    percent(share: number): string;
    month(month: string): string;
    keyName(key: string): string;
    keyValue(key: string, value: string): string;
    siteName(key: Readonly<Record<string, string>>): string;
    failure(failure: Failure): string;
  };

export function wordsIn(language: Language): Words {
  const texts = { ...dataMessages[language], ...resultMessages[language], ...conformanceMessages[language] };
  const keyNames = new Map(Object.entries(texts.keys));
  const months = new Intl.DateTimeFormat(language, { month: 'short', year: 'numeric', timeZone: 'UTC' });
  const significant = new Intl.NumberFormat(language, { maximumSignificantDigits: 3 });
  const percent = new Intl.NumberFormat(language, { style: 'percent', maximumFractionDigits: 1 });
  const keyValue = (key: string, value: string): string => {
    const level = key === SITE_LEVEL && levelNamed(value);
    if (level) return texts.levels[level];
    if (key === 'length_of_stay' || key === 'age_range') return texts.range(value);
    if (key === SITE_ID && value === 'unknown') return texts.unknownSite;
    return value || texts.emptyValue;
  };
  return {
    ...texts,
    language,
    keyValue,
    number: (value, decimals = 0) =>
      value.toLocaleString(language, { minimumFractionDigits: decimals, maximumFractionDigits: decimals }),
    significant: (value) => significant.format(value),
    // Nearly all is not all, and a few is not none.
    percent: (share) => percent.format(share > 0 && share < 1 ? Math.min(Math.max(share, 0.001), 0.999) : share),
    month: (month) => months.format(new Date(`${month}-01`)),
    keyName: (key) => keyNames.get(key) ?? key,
    siteName: (key) => key[SITE_NAME] || keyValue(SITE_ID, key[SITE_ID] ?? ''),
    failure(failure) {
      if ('problem' in failure) return describeProblem(failure.problem, language);
      return 'message' in failure ? describeMessage(failure.message, language) : failure.text;
    },
  };
}

export function useWords(): Words {
  const language = useLanguage();
  return useMemo(() => wordsIn(language), [language]);
}
