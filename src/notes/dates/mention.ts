import type { TextRange } from '../../fhir/issue.ts';
import type { Day } from './calendar.ts';

export type Onset =
  /** As FHIR writes it, no more precise than the note. */
  | { readonly kind: 'date'; readonly date: string }
  | { readonly kind: 'age'; readonly value: number; readonly unit: 'a' | 'mo' | 'wk' | 'd' }
  /** Words that name no date of the calendar. */
  | { readonly kind: 'words' };

/** Words of the note that place something in time. */
export interface DateMention extends TextRange {
  /** Unset when it has no say in a label. */
  readonly recency?: 'old' | 'recent';
  /** Unset when nothing can have begun then. */
  readonly onset?: Onset;
  /** A date of the calendar, which says nothing until the note's own is known. */
  readonly needsNoteDate?: boolean;
}

export interface Timeframe {
  readonly noteDay: Day | undefined;
  readonly birthDay: Day | undefined;
  readonly limitDays: number;
}

export const recencyOf = (daysAgo: number, { limitDays }: Timeframe): 'old' | 'recent' =>
  daysAgo >= limitDays ? 'old' : 'recent';

export const onsetOn = (date: string | undefined): Onset => (date ? { kind: 'date', date } : { kind: 'words' });
