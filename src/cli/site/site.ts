import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageIdOf, type PackageContents } from '../../fhir/packages/package.ts';
import type { Language } from '../../messages/catalogue.ts';
import { siteMessages } from '../../messages/cli-site.ts';
import { filesUnder } from '../../node/folders.ts';
import { APP_FOLDER } from '../../node/installation.ts';
import { CommandFailure } from '../failure.ts';
import { openLibrary } from '../library.ts';
import type { PackageOptions } from '../options.ts';
import { inert, print } from '../output.ts';

/** Every file of a site, by its path. Nothing outside this list is ever served or written. */
export type Site = ReadonlyMap<string, () => Buffer>;

/** The built app, plus the packages in the form that src/worker/site-packages.ts reads. */
export function siteOf(appFolder: string, packages: readonly PackageContents[]): Site {
  const site = new Map<string, () => Buffer>();
  for (const path of filesUnder(appFolder)) site.set(path, () => readFileSync(join(appFolder, path)));
  const add = (name: string, content: object): string => {
    site.set(`site-packages/${name}`, () => Buffer.from(JSON.stringify(content)));
    return name;
  };
  const names = packages.map((contents, at) =>
    add(
      `${at + 1}-${packageIdOf(contents.manifest)
        .replace(/[^\w.]+/g, '-')
        .slice(0, 100)}.json`,
      contents,
    ),
  );
  add('index.json', { version: 1, packages: names });
  return site;
}

export async function openSite(options: PackageOptions, language: Language): Promise<Site> {
  const text = siteMessages[language];
  if (!existsSync(join(APP_FOLDER, 'index.html'))) throw new CommandFailure(text.notBuilt);
  const { imported } = await openLibrary(options, language);
  const ids = imported.map(({ manifest }) => packageIdOf(manifest));
  if (ids.length > 0) await print(`${inert(text.withPackages(ids.join(', ')))}\n`);
  return siteOf(APP_FOLDER, imported);
}
