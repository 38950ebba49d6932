import { generateExample } from '../fhir/authoring/example/generate.ts';
import { structuresOf } from '../fhir/elements/structure.ts';
import { settle } from '../fhir/pending.ts';
import type { Language } from '../messages/catalogue.ts';
import { exampleCommandMessages } from '../messages/cli-example.ts';
import { cliMessages } from '../messages/cli.ts';
import { describeIssue } from '../messages/issues/describe.ts';
import { OutOfTime, withinSeconds } from '../node/time-limit.ts';
import type { ExampleCommandOptions } from './example.ts';
import { describeFailure, EXIT } from './failure.ts';
import { openLibrary } from './library.ts';
import { printResources, warn } from './output.ts';
import { findProfile } from './profiles.ts';

/** An example is validated several times as it is made, and a runaway rule must not hold the command for ever. */
const EXAMPLE_SECONDS = 60;

/** Notes go to standard error. A profile that fails is reported, and the others are still printed. */
export async function printExamples(
  references: readonly string[],
  options: ExampleCommandOptions,
  language: Language,
): Promise<number> {
  let library = await openLibrary(options, language);
  const examples: object[] = [];
  let hasErrors = false;
  for (const reference of references) {
    try {
      const generate = (): ReturnType<typeof generateExample> =>
        generateExample(structuresOf(library).of(findProfile(reference, library)), { fill: options.fill, language });
      const { text, notes } = await settle(() => withinSeconds(EXAMPLE_SECONDS, generate));
      for (const note of notes) {
        const isError = note.severity === 'error';
        const said = describeIssue(note, language);
        warn(
          cliMessages[language].about(
            reference,
            isError ? exampleCommandMessages[language].unmended(note.location, said) : said,
          ),
        );
        hasErrors ||= isError;
      }
      examples.push(JSON.parse(text));
    } catch (error) {
      if (error instanceof OutOfTime) library = library.with();
      warn(await describeFailure(error, language));
    }
  }
  await printResources(examples, references.length);
  if (examples.length < references.length) return EXIT.couldNotRun;
  return hasErrors ? EXIT.errorsFound : EXIT.fine;
}
