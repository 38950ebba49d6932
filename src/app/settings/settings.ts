import { createStore, useStore } from '../store.ts';
import { parseSettings, serializeSettings, type Settings } from './settings-format.ts';

const STORAGE_KEY = 'calque.settings';

function readStored(): string | null {
  try {
    return localStorage.getItem(STORAGE_KEY);
  } catch {
    return null;
  }
}

export const settingsStore = createStore(parseSettings(readStored()));

// Another tab changed them.
addEventListener('storage', ({ key }) => {
  if (key === STORAGE_KEY) settingsStore.set(parseSettings(readStored()));
});

export function updateSettings(changes: Partial<Settings>): void {
  settingsStore.set({ ...settingsStore.get(), ...changes });
  try {
    localStorage.setItem(STORAGE_KEY, serializeSettings(readStored(), changes));
  } catch {
    // Storage is blocked or full: the choice holds until the page closes.
  }
}

export function useSettings(): Settings {
  return useStore(settingsStore);
}
