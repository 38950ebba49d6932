export interface NoteOptions {
  /** They replace the default cues. */
  readonly cues?: readonly string[];
  /** They replace the default terminations. */
  readonly terminations?: readonly string[];
  readonly useSections?: boolean;
  readonly useDates?: boolean;
  /** `YYYY-MM-DD`, like the birth date. */
  readonly noteDate?: string;
  readonly birthDate?: string;
  /** A date this many days before the note, or more, is old. */
  readonly historyLimitDays?: number;
  /** True by default; otherwise every date of a sentence counts for all of it. */
  readonly closestDatesOnly?: boolean;
}

export const DEFAULT_HISTORY_LIMIT_DAYS = 14;
export const MAX_HISTORY_LIMIT_DAYS = 36_500;

/** A file above this size is an export of many notes, or no note at all. */
export const MAX_NOTE_MEGABYTES = 5;
