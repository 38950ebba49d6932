import { useLayoutEffect, type RefObject } from 'react';
import type { EditorDocument } from '../editor/document/editor-document.ts';
import { reveal } from '../profile/common/reveal.ts';

/** The key of the first field in view. An offset would not do: fields have no true height until they are seen. */
const topKeys = new WeakMap<EditorDocument, string | undefined>();

/** Brings the form back to where it was, after a look at the profile, at a linked draft or at the text alone. */
export function useKeptScroll(form: RefObject<HTMLElement | null>, document: EditorDocument, isDrawn: boolean): void {
  useLayoutEffect(() => {
    const pane = form.current?.closest('[data-instance]');
    if (!pane || !isDrawn) return;
    const fields = (): HTMLElement[] => [...pane.querySelectorAll<HTMLElement>('[data-key]')];
    const key = topKeys.get(document);
    const first = key === undefined ? undefined : fields().find(({ dataset }) => dataset.key === key);
    const stopRevealing = first && reveal(first, 'start');
    return () => {
      stopRevealing?.();
      const { top } = pane.getBoundingClientRect();
      const inView =
        pane.scrollTop > 0 ? fields().find((field) => field.getBoundingClientRect().top >= top) : undefined;
      topKeys.set(document, inView?.dataset.key);
    };
  }, [form, document, isDrawn]);
}
