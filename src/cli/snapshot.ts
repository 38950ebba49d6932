import { Command } from 'commander';
import type { Language } from '../messages/catalogue.ts';
import { cliMessages } from '../messages/cli.ts';
import { igOption, registryOption, type PackageOptions } from './options.ts';

export function snapshotCommand(language: Language): Command {
  const text = cliMessages[language];
  return new Command('snapshot')
    .description(text.snapshotCommand)
    .argument('<profile...>', text.snapshotArgument)
    .addOption(igOption(language))
    .addOption(registryOption(language))
    .action(async (profiles: string[], options: PackageOptions) => {
      const { printSnapshots } = await import('./snapshot-run.ts');
      process.exitCode = await printSnapshots(profiles, options, language);
    });
}
