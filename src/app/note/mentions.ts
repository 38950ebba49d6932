import { hasCue, type NoteMatch } from '../../notes/match.ts';
import type { Finding } from '../../notes/condition.ts';
import type { NoteReading } from '../../worker/note-reading.ts';
import { createStore } from '../store.ts';

/** What the user has decided of a match. */
export interface Correction {
  readonly history?: boolean;
  readonly isTicked?: boolean;
  readonly isRefuted?: boolean;
  /** Among the codes that share the match's name, as `codingId` gives it. */
  readonly coding?: string;
  /** The draft last made from it. */
  readonly draftId?: string;
}

export type Corrections = ReadonlyMap<string, Correction>;

export const correctionsStore = createStore<Corrections>(new Map());

export function correct(keys: readonly string[], correction: Correction): void {
  const corrections = new Map(correctionsStore.get());
  for (const key of keys) corrections.set(key, { ...corrections.get(key), ...correction });
  correctionsStore.set(corrections);
}

/** A match with its corrections. */
export interface Mention {
  /** Made of its sentence and its place there: a correction follows the sentence, and goes if that is rewritten. */
  readonly key: string;
  readonly match: NoteMatch;
  readonly finding: Finding;
  /** Why it may be no condition of the patient's. */
  readonly flag: 'negated' | 'family' | undefined;
  readonly isTicked: boolean;
  readonly draftId: string | undefined;
}

export const codingId = ({ system, code }: NoteMatch['codings'][number]): string => `${system}|${code}`;

export function mentionsOf(
  { text, matches }: Pick<NoteReading, 'text' | 'matches'>,
  corrections: Corrections,
): Mention[] {
  const repeats = new Map<string, number>();
  return matches.map((match) => {
    const sentence = text.slice(match.sentence.start, match.sentence.end);
    const place = `${match.start - match.sentence.start} ${match.text.length} ${sentence}`;
    const rank = repeats.get(place) ?? 0;
    repeats.set(place, rank + 1);
    const key = `${rank} ${place}`;

    const isNegated = hasCue(match, 'negation');
    const flag = hasCue(match, 'family') ? 'family' : isNegated ? 'negated' : undefined;
    const correction = corrections.get(key) ?? {};
    const { history = match.history, isTicked = !flag, isRefuted = true } = correction;
    const { codings, onset } = match;
    const coding = codings.length === 1 ? codings[0] : codings.find((own) => codingId(own) === correction.coding);
    const finding = { text: match.text, history, onset, coding, sentence, isRefuted: isNegated && isRefuted };
    return { key, match, finding, flag, isTicked, draftId: correction.draftId };
  });
}
