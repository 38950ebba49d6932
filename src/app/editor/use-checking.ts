import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { CheckOptions } from '../../worker/editor/report.ts';
import { packagesQuery } from '../catalogue/queries.ts';
import { useLanguage } from '../settings/language.ts';
import { settingsStore, useSettings } from '../settings/settings.ts';
import { keepChecking } from './document/checking.ts';
import type { DraftSession } from './document/draft-session.ts';

export const checkOptions = ({ details }: DraftSession): CheckOptions => ({
  notes: details.get().notes,
  server: settingsStore.get().terminologyUrl,
});

/** Checks a draft for as long as it is on screen, and again when the language, server or packages change. */
export function useChecking(session: DraftSession): void {
  const { document } = session;
  const language = useLanguage();
  const { terminologyUrl } = useSettings();
  // Any query is fetched again when the packages change.
  const { dataUpdatedAt } = useQuery(packagesQuery);
  useEffect(() => document.setLanguage(language), [document, language]);
  useEffect(() => document.refresh(), [document, terminologyUrl, dataUpdatedAt]);
  useEffect(() => keepChecking(document, () => checkOptions(session)), [document, session]);
}
