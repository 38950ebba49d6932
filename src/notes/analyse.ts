import type { TextRange } from '../fhir/issue.ts';
import { familyReader } from './context/family.ts';
import { historyReader, showsHistory } from './context/history.ts';
import { layoutOf } from './context/layout.ts';
import { negationReader } from './context/negation.ts';
import { onsetReader } from './context/onset.ts';
import { parseDay, type Day } from './dates/calendar.ts';
import type { Cue, CueKind, NoteMatch } from './match.ts';
import { DEFAULT_HISTORY_LIMIT_DAYS, type NoteOptions } from './options.ts';
import type { TermCoding, TermIndex } from './terms.ts';
import { firstFrom, inTextOrder, withoutOverlaps } from './text/ranges.ts';
import { excerptOf } from './text/sentences.ts';
import { DEFAULT_CUES, DEFAULT_TERMINATIONS } from './vocabulary.ts';

export interface NoteAnalysis {
  readonly matches: readonly NoteMatch[];
  /** Whether dates of the calendar went unused for want of the note's date. */
  readonly lacksNoteDate: boolean;
}

function optionalDay(date: string | undefined): Day | undefined {
  const day = parseDay(date);
  if (date !== undefined && day === undefined) throw new RangeError(`Not a date in the form YYYY-MM-DD: ${date}`);
  return day;
}

/** Finds the terms in a French note and labels each match. Of matches that overlap, the first and longest is kept. */
export function analyseNote(text: string, terms: readonly TermIndex[], options: NoteOptions = {}): NoteAnalysis {
  const { cues = DEFAULT_CUES, terminations = DEFAULT_TERMINATIONS } = options;
  const { useSections = false, useDates = false, closestDatesOnly = true } = options;
  const layout = layoutOf(text, {
    noteDay: optionalDay(options.noteDate),
    birthDay: optionalDay(options.birthDate),
    limitDays: options.historyLimitDays ?? DEFAULT_HISTORY_LIMIT_DAYS,
  });
  const { note, tokens, statements, dates } = layout;
  const foundByIndex = terms.map((index) => index.find(tokens));
  const ranges = withoutOverlaps(foundByIndex.flat());

  const evidenceOf = historyReader(layout, { cues, terminations, useSections, useDates, closestDatesOnly }, ranges);
  const relativeOf = familyReader(layout, useSections);
  const denialOf = negationReader(layout, ranges);
  const onsetOf = onsetReader(layout, ranges);

  function cueOf(kind: CueKind, range: TextRange): Cue {
    const isAfterSpace = note.text.charAt(range.start).trim() === '';
    const { start, end } = note.sourceRange(isAfterSpace ? { start: range.start + 1, end: range.end } : range);
    return { kind, text: text.slice(start, end), start, end };
  }

  function codingsAt({ start, end }: TextRange): TermCoding[] {
    const codings: TermCoding[] = [];
    for (const found of foundByIndex) {
      const same = firstFrom(found, start);
      if (same?.start !== start || same.end !== end) continue;
      // A code's names follow one another, so a repeat can only be of the last.
      for (const { coding } of same.values) if (coding && coding !== codings.at(-1)) codings.push(coding);
    }
    return codings;
  }

  const matches = ranges.map((range): NoteMatch => {
    const { start, end } = note.sourceRange(range);
    const [relative, denial, date] = [relativeOf(range), denialOf(range), onsetOf(range)];
    const evidence = relative ? [] : evidenceOf(range);
    const reasons = evidence.map((piece) => cueOf(piece.kind, piece));
    if (relative) reasons.push(cueOf('family', relative));
    if (denial) reasons.push(cueOf('negation', denial));
    return {
      text: text.slice(start, end),
      start,
      end,
      history: showsHistory(evidence),
      cues: reasons.length > 1 ? inTextOrder(reasons) : reasons,
      codings: codingsAt(range),
      onset: date?.onset && { text: note.written(date), ...date.onset },
      sentence: note.sourceRange(excerptOf(note.text, statements, range)),
    };
  });
  return { matches, lacksNoteDate: useDates && dates.some(({ needsNoteDate }) => needsNoteDate) };
}
