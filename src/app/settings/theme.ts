import { createStore, useStore } from '../store.ts';
import { settingsStore } from './settings.ts';

export type Theme = 'light' | 'dark';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function resolveTheme(): Theme {
  const { theme } = settingsStore.get();
  if (theme !== 'system') return theme;
  return systemIsDark.matches ? 'dark' : 'light';
}

const themeStore = createStore(resolveTheme());

function applyTheme(): void {
  // The document changes first, so that subscribers read the new tokens.
  document.documentElement.dataset.theme = resolveTheme();
  themeStore.set(resolveTheme());
}

applyTheme();
systemIsDark.addEventListener('change', applyTheme);
settingsStore.subscribe(applyTheme);

/** The theme on screen, for what CSS cannot reach: Monaco and charts. */
export function useTheme(): Theme {
  return useStore(themeStore);
}

/** The current value of a design token such as `--color-accent`. */
export function readToken(name: `--${string}`): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}
