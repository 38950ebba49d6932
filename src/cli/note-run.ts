import { createReadStream, statSync } from 'node:fs';
import { lineLocator } from '../fhir/formats/lines.ts';
import type { Language } from '../messages/catalogue.ts';
import { noteCommandMessages } from '../messages/cli-note.ts';
import { cliMessages } from '../messages/cli.ts';
import { labelOf, noteReadingMessages } from '../messages/note-reading.ts';
import { analyseNote } from '../notes/analyse.ts';
import type { NoteMatch } from '../notes/match.ts';
import { readNoteFile } from '../notes/note-file.ts';
import { DEFAULT_HISTORY_LIMIT_DAYS, MAX_NOTE_MEGABYTES } from '../notes/options.ts';
import { typedTerms } from '../notes/terms.ts';
import { oneLine } from '../notes/text/folding.ts';
import { CommandFailure } from './failure.ts';
import type { NoteCommandOptions } from './note.ts';
import { inert, print, warn } from './output.ts';

async function readNote(path: string, language: Language): Promise<string> {
  const { about, systemErrors } = cliMessages[language];
  const { refusals, tooLarge } = noteReadingMessages[language];
  const failure = (reason = ''): Error => new CommandFailure(about(path === '-' ? '<stdin>' : path, reason));
  if (path !== '-' && statSync(path).isDirectory()) throw failure(systemErrors.EISDIR);
  const source: AsyncIterable<Buffer> = path === '-' ? process.stdin : createReadStream(path);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of source) {
    size += chunk.length;
    if (size > MAX_NOTE_MEGABYTES * 1_000_000) throw failure(tooLarge(MAX_NOTE_MEGABYTES));
    chunks.push(chunk);
  }
  const file = readNoteFile(Buffer.concat(chunks));
  if ('refusal' in file) throw failure(refusals[file.refusal]);
  return file.text;
}

function asText(note: string, matches: readonly NoteMatch[], language: Language): string {
  const { kinds, quoted } = noteReadingMessages[language];
  const locate = lineLocator(note);
  const lines = matches.map(({ text, start, history, cues }) => {
    const { line, column } = locate(start);
    const reasons = cues.map((cue) => `${kinds[cue.kind]} ${quoted(oneLine(cue.text))}`).join(', ');
    return `${`${line}:${column}`.padEnd(7)} ${labelOf(history).padEnd(7)}  ${oneLine(text)}${reasons && `  (${reasons})`}`;
  });
  const summary = noteCommandMessages[language].summary(
    matches.length,
    matches.filter(({ history }) => history).length,
  );
  return inert([...lines, summary].join('\n'));
}

const asJson = (matches: readonly NoteMatch[]): string =>
  JSON.stringify(
    matches.map(({ text, start, end, history, cues }) => ({ text, start, end, history, cues })),
    null,
    2,
  );

export async function printMatches(path: string, options: NoteCommandOptions, language: Language): Promise<void> {
  const text = noteCommandMessages[language];
  const { noteDate, birthDate, historyLimit, allDates } = options;
  if (noteDate && birthDate && birthDate > noteDate) throw new CommandFailure(text.bornAfterNote);
  const note = await readNote(path, language);
  const { matches, lacksNoteDate } = analyseNote(note, [typedTerms(options.term)], {
    cues: options.cue,
    terminations: options.termination,
    useSections: options.sections,
    useDates: options.dates,
    noteDate,
    birthDate,
    historyLimitDays: historyLimit,
    closestDatesOnly: !allDates,
  });
  const dateOptions = {
    '--note-date': noteDate,
    '--birth-date': birthDate,
    '--history-limit': historyLimit !== DEFAULT_HISTORY_LIMIT_DAYS,
    '--all-dates': allDates,
  };
  for (const [flag, isGiven] of Object.entries(dateOptions)) if (isGiven && !options.dates) warn(text.needsDates(flag));
  if (lacksNoteDate) warn(text.lacksNoteDate);
  await print(`${options.format === 'json' ? asJson(matches) : asText(note, matches, language)}\n`);
}
