import { parseDay } from '../../notes/dates/calendar.ts';
import { DEFAULT_HISTORY_LIMIT_DAYS, MAX_HISTORY_LIMIT_DAYS } from '../../notes/options.ts';
import { DEFAULT_CUES, DEFAULT_TERMINATIONS } from '../../notes/vocabulary.ts';
import type { Definition, NoteRequest } from '../../worker/note-reading.ts';
import { createStore } from '../store.ts';

/** The note and how to read it, as typed. */
export interface NoteForm {
  readonly text: string;
  readonly terms: string;
  readonly valueSet: Definition | undefined;
  readonly useSections: boolean;
  readonly useDates: boolean;
  readonly closestDatesOnly: boolean;
  readonly noteDate: string;
  readonly birthDate: string;
  readonly historyLimit: string;
  readonly cues: string;
  readonly terminations: string;
}

export const DEFAULT_LISTS = { cues: DEFAULT_CUES.join('\n'), terminations: DEFAULT_TERMINATIONS.join('\n') };

/** A note is patient data: it outlives a visit to the editor, but goes neither into the address nor into storage. */
export const formStore = createStore<NoteForm>({
  text: '',
  terms: '',
  valueSet: undefined,
  useSections: false,
  useDates: false,
  closestDatesOnly: true,
  noteDate: '',
  birthDate: '',
  historyLimit: String(DEFAULT_HISTORY_LIMIT_DAYS),
  ...DEFAULT_LISTS,
});

export const updateForm = (change: Partial<NoteForm>): void => formStore.set({ ...formStore.get(), ...change });

export const validDate = (typed: string): string | undefined => (parseDay(typed) === undefined ? undefined : typed);

export const validLimit = (typed: string): number | undefined =>
  /^\s*\d+\s*$/.test(typed) && Number(typed) <= MAX_HISTORY_LIMIT_DAYS ? Number(typed) : undefined;

const itemsOf = (list: string, separator: RegExp): string[] =>
  list.split(separator).filter((item) => item.trim() !== '');

export function requestOf(form: NoteForm): NoteRequest {
  const { text, valueSet, useSections, useDates, closestDatesOnly } = form;
  return {
    text,
    terms: itemsOf(form.terms, /[\n;\t]|,(?!\d)/),
    valueSet,
    options: {
      useSections,
      useDates,
      closestDatesOnly,
      noteDate: validDate(form.noteDate),
      birthDate: validDate(form.birthDate),
      historyLimitDays: validLimit(form.historyLimit),
      cues: itemsOf(form.cues, /[\n,;]/),
      terminations: itemsOf(form.terminations, /\n/),
    },
  };
}
