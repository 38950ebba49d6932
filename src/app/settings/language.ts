import { createContext, use } from 'react';
import { isLanguage, preferredLanguage, type Catalogue, type Language } from '../../messages/catalogue.ts';
import { createStore } from '../store.ts';
import { settingsStore, updateSettings } from './settings.ts';

export const LANGUAGE_NAMES: Catalogue<string> = { en: 'English', fr: 'Français' };

function languageInAddress(): Language | undefined {
  const queries = [location.hash.split('?')[1], location.search];
  return queries.map((query) => new URLSearchParams(query).get('lang')).find(isLanguage);
}

/** A link's language holds for the visit, but only the user's own choice is remembered. */
export const languageStore = createStore(
  languageInAddress() ?? settingsStore.get().language ?? preferredLanguage(navigator.languages),
);

export function setLanguage(language: Language): void {
  languageStore.set(language);
  updateSettings({ language });
}

/** A table has a thousand texts: a context costs them far less than a subscription each. */
export const LanguageContext = createContext(languageStore.get());

export function useLanguage(): Language {
  return use(LanguageContext);
}

export function useMessages<Messages>(messages: Catalogue<Messages>): Messages {
  return messages[useLanguage()];
}

/** For code outside components, such as a toast raised by a finished task. */
export function currentMessages<Messages>(messages: Catalogue<Messages>): Messages {
  return messages[languageStore.get()];
}
