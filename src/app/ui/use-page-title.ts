import { useEffect } from 'react';

/** Names the browser tab, the history entry and the page for screen readers. */
export function usePageTitle(title: string | undefined): void {
  useEffect(() => {
    document.title = title ? `${title} · Calque` : 'Calque';
  }, [title]);
}
