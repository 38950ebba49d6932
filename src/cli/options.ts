import { InvalidArgumentError, Option } from 'commander';
import type { Language } from '../messages/catalogue.ts';
import { cliMessages } from '../messages/cli.ts';

export interface PackageOptions {
  readonly ig?: readonly string[];
  readonly registry?: string;
}

export function repeatable(flags: string, description: string): Option {
  return new Option(flags, description).argParser((value, earlier: string[] = []) => [...earlier, value]);
}

export function addressOption(flags: string, description: string, language: Language): Option {
  return new Option(flags, description).argParser((value) => {
    if (/^https?:\/\//i.test(value) && URL.canParse(value)) return value;
    throw new InvalidArgumentError(cliMessages[language].notAnAddress);
  });
}

export function integerOption(
  flags: string,
  description: string,
  [least, most]: [number, number],
  language: Language,
): Option {
  return new Option(flags, description).argParser((value) => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    throw new InvalidArgumentError(cliMessages[language].notInRange(least, most));
  });
}

export const igOption = (language: Language): Option => repeatable('--ig <package>', cliMessages[language].igOption);

export const registryOption = (language: Language): Option =>
  addressOption('--registry <url>', cliMessages[language].registryOption, language).env('CALQUE_REGISTRY');
