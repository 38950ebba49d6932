import type { TextRange } from '../../fhir/issue.ts';

// Every list here is in text order, so that a question about a match costs a binary search however long the note is.

/** How many of the ranges start before an offset. */
export function countBefore(ranges: readonly TextRange[], offset: number): number {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ranges[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function lastBefore<Item extends TextRange>(ranges: readonly Item[], offset: number): Item | undefined {
  const count = countBefore(ranges, offset);
  return count > 0 ? ranges[count - 1] : undefined;
}

export const firstFrom = <Item extends TextRange>(ranges: readonly Item[], offset: number): Item | undefined =>
  ranges[countBefore(ranges, offset)];

export function rangeAt<Item extends TextRange>(ranges: readonly Item[], offset: number): Item | undefined {
  const range = lastBefore(ranges, offset + 1);
  return range && offset < range.end ? range : undefined;
}

export const startsIn = (range: TextRange | undefined, { start, end }: TextRange): boolean =>
  range !== undefined && range.start >= start && range.start < end;

export const hasAnyBetween = (ranges: readonly TextRange[], start: number, end: number): boolean =>
  (firstFrom(ranges, start)?.start ?? end) < end;

export const inTextOrder = <Item extends TextRange>(ranges: readonly Item[]): Item[] =>
  ranges.toSorted((left, right) => left.start - right.start || right.end - left.end);

/** Of ranges that overlap, keeps the one that starts first, and then the longest. */
export function withoutOverlaps<Item extends TextRange>(ranges: readonly Item[]): Item[] {
  const kept: Item[] = [];
  for (const range of inTextOrder(ranges)) if (range.start >= (kept.at(-1)?.end ?? 0)) kept.push(range);
  return kept;
}

/** Cuts a text of that length at each of the offsets. */
export function cutAt(offsets: readonly number[], length: number): TextRange[] {
  const ranges: TextRange[] = [];
  let start = 0;
  for (const end of Uint32Array.from([...offsets, length]).sort()) {
    if (end > start) ranges.push({ start, end });
    start = end;
  }
  return ranges;
}
