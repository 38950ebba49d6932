import { Command, Option } from 'commander';
import type { Language } from '../messages/catalogue.ts';
import { validateMessages } from '../messages/cli-validate.ts';
import { DEFAULT_TIMEOUT } from '../node/time-limit.ts';
import { addressOption, igOption, integerOption, registryOption, repeatable, type PackageOptions } from './options.ts';

const FORMATS = ['text', 'json'] as const;
const LEVELS = ['error', 'warning', 'information'] as const;

export interface ValidateOptions extends PackageOptions {
  readonly profile?: readonly string[];
  readonly format: (typeof FORMATS)[number];
  readonly level: (typeof LEVELS)[number];
  readonly tx?: string;
  readonly jobs?: number;
  readonly timeout: number;
}

export function validateCommand(language: Language): Command {
  const text = validateMessages[language];
  return new Command('validate')
    .description(text.command)
    .argument('[file...]', text.files)
    .addOption(igOption(language))
    .addOption(repeatable('--profile <profile>', text.profile))
    .addOption(new Option('--format <format>', text.format).choices(FORMATS).default('text'))
    .addOption(new Option('--level <level>', text.level).choices(LEVELS).default('information'))
    .addOption(addressOption('--tx <url>', text.tx, language))
    .addOption(integerOption('--jobs <n>', text.jobs, [1, 256], language))
    .addOption(integerOption('--timeout <seconds>', text.timeout, [1, 86_400], language).default(DEFAULT_TIMEOUT))
    .addOption(registryOption(language))
    .action(async (files: string[], options: ValidateOptions) => {
      const { validateInputs } = await import('./validate/run.ts');
      process.exitCode = await validateInputs(files, options, language);
    });
}
