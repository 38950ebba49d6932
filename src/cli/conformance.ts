import { Command, Option } from 'commander';
import type { Language } from '../messages/catalogue.ts';
import { dataCliMessages } from '../messages/data-cli.ts';
import type { ConformanceOptions } from './completeness/conformance-run.ts';
import { igOption, registryOption, repeatable } from './options.ts';

export function conformanceCommand(language: Language): Command {
  const text = dataCliMessages[language];
  return new Command('conformance')
    .description(text.conformance)
    .argument('<path...>', text.resourcePaths)
    .addOption(repeatable('--profile <profile>', text.profile))
    .addOption(igOption(language))
    .addOption(registryOption(language))
    .option('--fill-rates', text.fillRates)
    .addOption(new Option('--format <format>', text.format).choices(['text', 'json']).default('text'))
    .action(async (paths: string[], options: ConformanceOptions) => {
      const { printConformance } = await import('./completeness/conformance-run.ts');
      process.exitCode = await printConformance(paths, options, language);
    });
}
