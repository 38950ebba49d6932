import { useEffect } from 'react';
import type { DraftSession } from './document/draft-session.ts';

/** Fields that are no part of the instance keep the browser's own undo. */
function hasOwnUndo(target: EventTarget | null): boolean {
  if (!(target instanceof Element)) return false;
  const isField = target.matches('input:not([type=radio], [type=checkbox]), textarea');
  return target.closest('[role=dialog]') !== null || (isField && !target.closest('[data-instance]'));
}

/** Undo and redo wherever the focus is, and Ctrl+S, which people press by habit. Monaco handles its own keys. */
export function useShortcuts(session: DraftSession): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.defaultPrevented || event.altKey || !(event.ctrlKey || event.metaKey)) return;
      const key = event.key.toLowerCase();
      if (key === 's') void session.save();
      else if ((key !== 'z' && key !== 'y') || hasOwnUndo(event.target)) return;
      else if (key === 'y' || event.shiftKey) session.document.redo();
      else session.document.undo();
      event.preventDefault();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [session]);
}
