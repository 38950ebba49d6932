import type { TextRange } from '../fhir/issue.ts';
import type { Evidence } from './context/history.ts';
import type { Onset } from './dates/mention.ts';
import type { TermCoding } from './terms.ts';

/** Words as the note writes them: `text` is `note.slice(start, end)`. */
export interface Quote extends TextRange {
  readonly text: string;
}

export type CueKind = Evidence['kind'] | 'family' | 'negation';

export interface Cue extends Quote {
  readonly kind: CueKind;
}

export interface NoteMatch extends Quote {
  /** Whether it is the patient's own medical history. */
  readonly history: boolean;
  /** What decided the label, and what flags the match: at most one of each kind, in text order. */
  readonly cues: readonly Cue[];
  /** The codes that go by this name. */
  readonly codings: readonly TermCoding[];
  readonly onset?: Onset & { readonly text: string };
  /** Its sentence, or its item in a list. */
  readonly sentence: TextRange;
}

export const hasCue = ({ cues }: NoteMatch, kind: CueKind): boolean => cues.some((cue) => cue.kind === kind);
