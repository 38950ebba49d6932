const SETTLING_FRAMES = 3;

/**
 * Scrolls to an element, to the middle of the screen by default if it is out of sight. Its neighbours get their true
 * height only once they are near the screen, so it is kept in place for a few frames. Returns what stops that.
 */
export function reveal(element: Element, wanted?: ScrollLogicalPosition): () => void {
  const { top, bottom } = element.getBoundingClientRect();
  const block = wanted ?? (top < 0 || bottom > innerHeight ? 'center' : 'nearest');
  let frame = 0;
  const scroll = (remaining: number): void => {
    element.scrollIntoView({ block });
    if (remaining > 0) frame = requestAnimationFrame(() => scroll(remaining - 1));
  };
  scroll(SETTLING_FRAMES);
  return () => cancelAnimationFrame(frame);
}
