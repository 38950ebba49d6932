import { useMatches } from '@tanstack/react-router';
import { useEffect, useLayoutEffect, type RefObject } from 'react';

const positions = new Map<string, number>();

/** Pages scroll inside the shell, so the browser cannot start each at its top, nor bring Back to where it was. */
export function usePageScroll(main: RefObject<HTMLElement | null>): void {
  // The matches change with the page on screen; the location changes earlier, while that page still loads.
  const pathname = useMatches({ select: (matches) => matches.at(-1)?.pathname ?? '' });
  useLayoutEffect(() => {
    const container = main.current;
    if (!container) return;
    container.scrollTop = positions.get(pathname) ?? 0;
    const remember = (): void => void positions.set(pathname, container.scrollTop);
    container.addEventListener('scroll', remember);
    return () => container.removeEventListener('scroll', remember);
  }, [main, pathname]);

  // The link that was followed has gone with its page: the keyboard carries on from the new one.
  useEffect(() => {
    if ([...positions.keys()].some((seen) => seen !== pathname) && document.activeElement === document.body)
      main.current?.focus({ preventScroll: true });
    positions.set(pathname, main.current?.scrollTop ?? 0);
  }, [main, pathname]);
}
