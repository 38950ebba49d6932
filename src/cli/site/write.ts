import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isRecord } from '../../fhir/json.ts';
import type { Language } from '../../messages/catalogue.ts';
import { siteMessages } from '../../messages/cli-site.ts';
import { cliMessages } from '../../messages/cli.ts';
import { filesUnder } from '../../node/folders.ts';
import { CommandFailure } from '../failure.ts';
import type { Site } from './site.ts';

/** Lists the files that were written, so that the next build removes those and no others. */
const RECORD_FILE = '.calque-site.json';
const RECORD_VERSION = 1;

/** The files of an earlier build; undefined if the folder is someone else's. */
function earlierFiles(folder: string): string[] | undefined {
  if (!existsSync(folder)) return [];
  if (!statSync(folder).isDirectory()) return undefined;
  if (readdirSync(folder).length === 0) return [];
  let record: unknown;
  try {
    record = JSON.parse(readFileSync(join(folder, RECORD_FILE), 'utf8'));
  } catch {
    return undefined;
  }
  if (!isRecord(record) || record.version !== RECORD_VERSION || !Array.isArray(record.files)) return undefined;
  const listed = new Set(record.files);
  return [...filesUnder(folder)].filter((path) => listed.has(path));
}

export function writeSite(site: Site, out: string, language: Language): void {
  const folder = resolve(out);
  const earlier = earlierFiles(folder);
  if (!earlier) throw new CommandFailure(cliMessages[language].about(out, siteMessages[language].notOurs));
  const write = (path: string, content: Buffer | string): void => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  };
  for (const path of earlier) rmSync(join(folder, path));
  // First, so that a build that is interrupted can be run again.
  write(RECORD_FILE, JSON.stringify({ version: RECORD_VERSION, files: [...site.keys()] }));
  for (const [path, read] of site) write(path, read());
}
