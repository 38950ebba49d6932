import { router } from '../router.tsx';

/** Loads the editor, and then Monaco when the page is idle, as soon as the user heads for a link to it. */
export function preloadEditorOnIntent(): void {
  const done = new AbortController();
  const onIntent = ({ target }: Event): void => {
    if (!(target instanceof Element && target.closest('a[href^="#/edit"]'))) return;
    done.abort();
    void router.preloadRoute({ to: '/edit' });
  };
  for (const type of ['pointerover', 'focusin']) addEventListener(type, onIntent, { signal: done.signal });
}
