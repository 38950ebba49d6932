import { Command, Option } from 'commander';
import type { Fill } from '../fhir/authoring/example/generate.ts';
import type { Language } from '../messages/catalogue.ts';
import { exampleCommandMessages } from '../messages/cli-example.ts';
import { igOption, registryOption, type PackageOptions } from './options.ts';

export interface ExampleCommandOptions extends PackageOptions {
  readonly fill: Fill;
}

const FILLS: readonly Fill[] = ['blank', 'required', 'must-support', 'all'];

export function exampleCommand(language: Language): Command {
  const text = exampleCommandMessages[language];
  return new Command('example')
    .description(text.command)
    .argument('<profile...>', text.argument)
    .addOption(new Option('--fill <depth>', text.fillOption).choices(FILLS).default('required'))
    .addOption(igOption(language))
    .addOption(registryOption(language))
    .action(async (profiles: string[], options: ExampleCommandOptions) => {
      const { printExamples } = await import('./example-run.ts');
      process.exitCode = await printExamples(profiles, options, language);
    });
}
