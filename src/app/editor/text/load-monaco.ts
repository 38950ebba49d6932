import { loadPart } from '../../load-part.ts';
import { languageStore } from '../../settings/language.ts';

/** Monaco reads its own labels once, as it loads: they stay in that language until the page is reloaded. */
export async function loadMonaco(): Promise<typeof import('./text-editor.ts')> {
  // English labels are better than no editor.
  if (languageStore.get() === 'fr') await import('monaco-editor/nls/lang/fr').catch(() => undefined);
  return loadPart(() => import('./text-editor.ts'));
}

const NO_IDLE_CALLBACK_MS = 200;

/** A failure shows later, in the text pane. */
export function loadMonacoWhenIdle(): void {
  const load = (): void => void loadMonaco().catch(() => undefined);
  if (typeof requestIdleCallback === 'function') requestIdleCallback(load);
  else setTimeout(load, NO_IDLE_CALLBACK_MS);
}
