import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import type { Language } from '../messages/catalogue.ts';
import { dataCliMessages } from '../messages/data-cli.ts';
import { DATE_ORDERS } from '../warehouse/files/dates.ts';
import { PROBES, type ProbeName } from '../warehouse/probes/spec.ts';
import type { FitCommandOptions } from './completeness/fit-run.ts';
import type { ProbeOptions } from './completeness/probe-options.ts';
import { igOption, registryOption, repeatable } from './options.ts';

function numberParser(language: Language): (text: string) => number {
  return (text) => {
    if (text.trim() === '' || !Number.isFinite(Number(text)))
      throw new InvalidArgumentError(dataCliMessages[language].notANumber);
    return Number(text);
  };
}

function withReadingOptions(command: Command, language: Language): Command {
  const text = dataCliMessages[language];
  return command
    .addOption(new Option('--date-order <order>', text.dateOrder).choices(DATE_ORDERS))
    .option('--encoding <name>', text.encoding);
}

function probeCommand(language: Language): Command {
  const text = dataCliMessages[language];
  const bounds = (list: string): number[] => list.split(',').map(numberParser(language));
  const command = new Command('probe')
    .description(text.probe)
    .addArgument(new Argument('<probe>', text.probeName).choices(PROBES))
    .argument('[path...]', text.paths)
    .addOption(new Option('--per <unit>', text.per).choices(['visit', 'record']))
    .option('--start <date>', text.start)
    .option('--end <date>', text.end)
    .addOption(repeatable('--level <level>', text.level))
    .addOption(repeatable('--site-id <id>', text.siteId))
    .addOption(repeatable('--site-name <name>', text.siteName))
    .addOption(repeatable('--specialty <name>', text.specialty))
    .addOption(repeatable('--group <group>', text.group))
    .addOption(repeatable('--ungroup <key>', text.ungroup))
    .option('--length-of-stay <days>', text.lengthOfStay, bounds)
    .option('--age <years>', text.age, bounds)
    .addOption(repeatable('--source-system <name>', text.sourceSystem))
    .option('--parameters <file>', text.parameters)
    .option('--names', text.names)
    .option('--postgres <url>', text.postgres)
    .option('--spark-sql', text.sparkSql)
    .option('--schema <name>', text.schema)
    .option('--counts <file>', text.counts)
    .option('--element <id>', text.element)
    .option('--strict', text.strict)
    .addOption(repeatable('--profile <profile>', text.profile))
    .addOption(igOption(language))
    .addOption(registryOption(language));
  return withReadingOptions(command, language).action(
    async (probe: ProbeName, paths: string[], options: ProbeOptions) => {
      const { printProbe } = await import('./completeness/probe-run.ts');
      process.exitCode = await printProbe(probe, paths, options, language);
    },
  );
}

function fitCommand(language: Language): Command {
  const text = dataCliMessages[language];
  const command = new Command('fit')
    .description(text.fit)
    .argument('<predictor>', text.predictor)
    .addOption(new Option('--model <model>', text.model).choices(['step', 'rectangle']).default('step'))
    .addOption(new Option('--algorithm <name>', text.algorithm).choices(['loss', 'quantile']).default('loss'))
    .addOption(new Option('--loss <loss>', text.loss).choices(['l2', 'l1']))
    .option('--quantile <share>', text.quantile, numberParser(language))
    .option('--min-width <months>', text.minWidth, numberParser(language))
    .addOption(new Option('--format <format>', text.format).choices(['csv', 'json']).default('csv'));
  return withReadingOptions(command, language).action(async (path: string, options: FitCommandOptions) => {
    const { printFit } = await import('./completeness/fit-run.ts');
    process.exitCode = await printFit(path, options, language);
  });
}

export function completenessCommand(language: Language): Command {
  return new Command('completeness')
    .description(dataCliMessages[language].completeness)
    .addCommand(probeCommand(language))
    .addCommand(fitCommand(language));
}
