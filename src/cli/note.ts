import { Command, InvalidArgumentError, Option } from 'commander';
import type { Language } from '../messages/catalogue.ts';
import { noteCommandMessages } from '../messages/cli-note.ts';
import { parseDay } from '../notes/dates/calendar.ts';
import { DEFAULT_HISTORY_LIMIT_DAYS, MAX_HISTORY_LIMIT_DAYS } from '../notes/options.ts';
import { integerOption } from './options.ts';

export interface NoteCommandOptions {
  readonly term: readonly string[];
  readonly sections?: boolean;
  readonly dates?: boolean;
  readonly noteDate?: string;
  readonly birthDate?: string;
  readonly historyLimit: number;
  readonly allDates?: boolean;
  readonly cue?: readonly string[];
  readonly termination?: readonly string[];
  readonly format: 'text' | 'json';
}

export function noteCommand(language: Language): Command {
  const text = noteCommandMessages[language];
  const phrases = (flags: string, description: string): Option =>
    new Option(flags, description).argParser((value, earlier: string[] = []) => {
      if (value.trim() === '') throw new InvalidArgumentError(text.blank);
      earlier.push(value);
      return earlier;
    });
  const date = (flags: string, description: string): Option =>
    new Option(flags, description).argParser((value) => {
      if (parseDay(value) === undefined) throw new InvalidArgumentError(text.notADate);
      return value;
    });
  const limit = integerOption('--history-limit <days>', text.historyLimitOption, [0, MAX_HISTORY_LIMIT_DAYS], language);
  return new Command('note')
    .description(text.command)
    .argument('<file>', text.argument)
    .addOption(phrases('--term <term...>', text.termOption).makeOptionMandatory())
    .option('--sections', text.sectionsOption)
    .option('--dates', text.datesOption)
    .addOption(date('--note-date <date>', text.noteDateOption))
    .addOption(date('--birth-date <date>', text.birthDateOption))
    .addOption(limit.default(DEFAULT_HISTORY_LIMIT_DAYS))
    .option('--all-dates', text.allDatesOption)
    .addOption(phrases('--cue <word...>', text.cueOption))
    .addOption(phrases('--termination <word...>', text.terminationOption))
    .addOption(new Option('--format <format>', text.formatOption).choices(['text', 'json']).default('text'))
    .action(async (file: string, options: NoteCommandOptions) => {
      const { printMatches } = await import('./note-run.ts');
      await printMatches(file, options, language);
    });
}
