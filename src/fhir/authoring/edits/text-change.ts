import type { TextRange } from '../../issue.ts';

/** A range of a text, and what replaces it. */
export interface TextChange extends TextRange {
  readonly text: string;
}

export const splice = (text: string, start: number, end: number, inserted = ''): string =>
  text.slice(0, start) + inserted + text.slice(end);

export const applyChange = (text: string, change: TextChange): string =>
  splice(text, change.start, change.end, change.text);

/** Applies changes that were made for the same text, but for any that overlaps a later one. */
export function applyChanges(text: string, changes: readonly TextChange[]): { text: string; count: number } {
  const pieces: string[] = [];
  let limit = text.length;
  for (const change of changes.toSorted((left, right) => right.start - left.start || right.end - left.end)) {
    if (change.end > limit) continue;
    pieces.push(change.text + text.slice(change.end, limit));
    limit = change.start;
  }
  return { text: text.slice(0, limit) + pieces.toReversed().join(''), count: pieces.length };
}

/** Whether an offset falls inside a surrogate pair or a CRLF, which an editor cannot cut. */
const isInsidePair = (text: string, offset: number): boolean =>
  offset > 0 && /^(\r\n|[\ud800-\udbff][\udc00-\udfff])$/.test(text.slice(offset - 1, offset + 1));

/** Comparing blocks is many times faster than comparing their characters, and this runs at each key. */
const BLOCK = 1024;

/** The smallest single change that turns one text into the other. */
export function changeBetween(before: string, after: string): TextChange {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start + BLOCK <= shortest && before.slice(start, start + BLOCK) === after.slice(start, start + BLOCK))
    start += BLOCK;
  while (start < shortest && before[start] === after[start]) start++;
  if (isInsidePair(before, start) || isInsidePair(after, start)) start--;
  let tail = 0;
  const lastBlock = (text: string): string => text.slice(text.length - tail - BLOCK, text.length - tail);
  while (tail + BLOCK <= shortest - start && lastBlock(before) === lastBlock(after)) tail += BLOCK;
  while (tail < shortest - start && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  if (tail > 0 && (isInsidePair(before, before.length - tail) || isInsidePair(after, after.length - tail))) tail--;
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}
