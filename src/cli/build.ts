import { Command } from 'commander';
import type { Language } from '../messages/catalogue.ts';
import { siteMessages } from '../messages/cli-site.ts';
import { igOption, registryOption, type PackageOptions } from './options.ts';
import { print } from './output.ts';

export function buildCommand(language: Language): Command {
  const text = siteMessages[language];
  return new Command('build')
    .description(text.buildCommand)
    .requiredOption('--out <folder>', text.outOption)
    .addOption(igOption(language))
    .addOption(registryOption(language))
    .action(async (options: PackageOptions & { out: string }) => {
      const [{ openSite }, { writeSite }] = await Promise.all([import('./site/site.ts'), import('./site/write.ts')]);
      writeSite(await openSite(options, language), options.out, language);
      await print(`${text.built(options.out)}\n`);
    });
}
