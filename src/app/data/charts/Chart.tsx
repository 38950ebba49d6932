import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { useTheme } from '../../settings/theme.ts';
import { useWords } from '../words.ts';
import { type Drawing, PALETTES } from './canvas.ts';

/** Draws at the width that it is given, and again when that, the theme or the language changes. */
export function Chart({ draw, className }: { readonly draw: Drawing; readonly className?: string }): ReactNode {
  const words = useWords();
  const theme = useTheme();
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry?.contentRect.width ?? 0)));
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (width > 0) holder.current?.replaceChildren(draw({ width, palette: PALETTES[theme], words }));
  }, [draw, width, theme, words]);
  return <div ref={holder} className={className} />;
}
