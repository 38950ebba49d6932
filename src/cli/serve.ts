import { Command } from 'commander';
import type { Language } from '../messages/catalogue.ts';
import { siteMessages } from '../messages/cli-site.ts';
import { igOption, integerOption, registryOption, type PackageOptions } from './options.ts';

const DEFAULT_PORT = 4010;

export function serveCommand(language: Language): Command {
  const text = siteMessages[language];
  return new Command('serve')
    .description(text.serveCommand)
    .addOption(igOption(language))
    .addOption(integerOption('--port <n>', text.portOption(DEFAULT_PORT), [0, 65_535], language))
    .addOption(registryOption(language))
    .action(async (options: PackageOptions & { port?: number }) => {
      const [{ openSite }, { serveSite }] = await Promise.all([import('./site/site.ts'), import('./site/server.ts')]);
      const { port = DEFAULT_PORT } = options;
      await serveSite(await openSite(options, language), { port, mayMove: options.port === undefined }, language);
    });
}
