import { Command, CommanderError, Help, Option, type HelpConfiguration } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { LANGUAGES, type Language } from '../messages/catalogue.ts';
import { cliMessages } from '../messages/cli.ts';
import { systemReason } from '../node/system-error.ts';
import { describeFailure, EXIT } from './failure.ts';
import { warn } from './output.ts';

const DEFAULT_COMMAND = 'serve';
const GLUE = '\ue000';

function localisedHelp(language: Language): HelpConfiguration {
  const text = cliMessages[language];
  return {
    showGlobalOptions: true,
    styleTitle: (title) => text.helpTitles[title] ?? title,
    // Commander would break a line at the no-break spaces of French punctuation.
    boxWrap(words, width) {
      return Help.prototype.boxWrap
        .call(this, words.replace(/[\u00a0\u202f]/g, GLUE), width)
        .replaceAll(GLUE, '\u00a0');
    },
    optionDescription: ({ description, argChoices, defaultValue }) =>
      text.optionHelp(
        description,
        argChoices,
        ['string', 'number'].includes(typeof defaultValue) ? String(defaultValue) : undefined,
      ),
  };
}

/** Commander words its errors in English only, but always quotes what they are about. */
function describeUsageError({ code, message }: CommanderError, language: Language): string {
  const text = cliMessages[language];
  const [first = '', second = ''] = [...message.matchAll(/'(.*?)'(?=[\s.]|$)/g)].map(([, quoted]) => quoted);
  const choices = /Allowed choices are (.*)\.$/.exec(message)?.[1];
  const reason = choices ? text.allowedChoices(choices) : (/is invalid[^.]*\. (.*)$/.exec(message)?.[1] ?? '');
  const problem =
    text.usageErrors[code.replace('commander.', '')]?.(first, second, reason) ?? message.replace(/^error: /, '');
  const suggestion = /\(Did you mean (?:one of )?(.*)\?\)/.exec(message)?.[1];
  return `${problem} ${suggestion ? text.didYouMean(suggestion) : text.seeHelp}`;
}

/** With a default command, Commander would take a mistyped command for one of its arguments. */
function namesCommand([, , ...args]: readonly string[]): boolean {
  const first = args.find((argument, at) => !argument.startsWith('--lang') && args[at - 1] !== '--lang');
  return first !== undefined && !first.startsWith('-');
}

function programOf(language: Language, commands: readonly Command[]): Command {
  const text = cliMessages[language];
  const program = new Command('calque')
    .description(text.description)
    .version(manifest.version, '-v, --version', text.versionOption)
    .addOption(new Option('--lang <language>', text.langOption).choices(LANGUAGES))
    .helpOption('-h, --help', text.helpOption)
    .helpCommand('help [command]', text.helpOption)
    .addHelpText('after', `\n${text.exitCodes}`)
    .configureHelp(localisedHelp(language))
    .configureOutput({ outputError: () => undefined })
    .exitOverride();
  const inherit = (command: Command, parent: Command): void => {
    command.copyInheritedSettings(parent);
    for (const child of command.commands) inherit(child, command);
  };
  for (const command of commands) {
    inherit(command, program);
    program.addCommand(command, { isDefault: command.name() === DEFAULT_COMMAND && !namesCommand(process.argv) });
  }
  return program;
}

/** Runs the command that the arguments name. A command sets `process.exitCode`, or throws to end with code 2. */
export async function run(language: Language, commands: readonly Command[]): Promise<void> {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // `calque … | head` closes the pipe early, which is no fault to report.
    if (error.code !== 'EPIPE') warn(systemReason(error, language));
    process.exit(EXIT.couldNotRun);
  });
  try {
    await programOf(language, commands).parseAsync();
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return;
    process.exitCode = EXIT.couldNotRun;
    if (!(error instanceof CommanderError)) warn(await describeFailure(error, language));
    else if (error.code !== 'commander.help') warn(describeUsageError(error, language));
  }
}
