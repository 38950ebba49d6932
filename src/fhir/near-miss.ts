import { distance } from 'fastest-levenshtein';
import { message, type Message } from './issue.ts';

const MAX_DISTANCE = 3;

/** The candidate that `written` is most likely a slip for, if one is close enough. */
export function nearMiss(written: string, candidates: Iterable<string>): string | undefined {
  const lower = written.toLowerCase();
  let best: string | undefined;
  let limit = Math.min(MAX_DISTANCE, Math.max(1, Math.round(written.length / 3)));
  for (const candidate of candidates) {
    if (candidate === written || Math.abs(candidate.length - written.length) > limit) continue;
    const edits = distance(lower, candidate.toLowerCase());
    if (edits <= limit) [best, limit] = [candidate, edits - 1];
  }
  return best;
}

export const didYouMean = (suggestion: string | undefined): Message | undefined =>
  suggestion === undefined ? undefined : message('did-you-mean', { suggestion });
