import { useRouter, useSearch } from '@tanstack/react-router';
import { useEffect, useInsertionEffect, useLayoutEffect } from 'react';
import { isLanguage } from '../../messages/catalogue.ts';
import { languageStore, useLanguage } from '../settings/language.ts';

/** Keeps the language, `<html lang>` and an address that has `?lang=` in agreement. */
export function useLanguageInAddress(): void {
  const router = useRouter();
  const language = useLanguage();
  const asked = useSearch({ strict: false, select: (search) => search.lang });

  useLayoutEffect(() => {
    if (isLanguage(asked)) languageStore.set(asked);
  }, [asked]);

  // Before any child measures the page, so that its styles are computed once.
  useInsertionEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  useEffect(
    () =>
      languageStore.subscribe(() => {
        const lang = languageStore.get();
        const inAddress = router.state.location.search.lang;
        if (inAddress === undefined || inAddress === lang) return;
        void router.navigate({ to: '.', search: (search) => ({ ...search, lang }), hash: true, replace: true });
      }),
    [router],
  );
}
