import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Language } from '../../messages/catalogue.ts';
import { dataCliMessages } from '../../messages/data-cli.ts';
import { describeProblem } from '../../messages/data-problems.ts';
import { blobFile, type DataFile } from '../../warehouse/files/data-file.ts';
import { identify, type Source } from '../../warehouse/identify.ts';
import type { ReadOptions } from '../../warehouse/omop/load-table.ts';
import { WarehouseError } from '../../warehouse/problem.ts';
import type { SavedResult } from '../../warehouse/results/read-results.ts';
import { CommandFailure } from '../failure.ts';
import { warn } from '../output.ts';

const DATA_EXTENSION = /\.(?:csv|tsv|txt|json|ndjson|jsonl)(?:\.gz)?$/i;

export interface Input {
  readonly file: DataFile;
  readonly source: Source;
  /** Found in a folder rather than named: it may be passed over. */
  readonly isIncidental: boolean;
}

/** Runs a command, with the warehouse's problems put into words. */
export async function inWords<Result>(language: Language, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof WarehouseError ? new CommandFailure(describeProblem(error.problem, language)) : error;
  }
}

/** A pipe can be read only once, so it is kept in memory. */
export async function openFile(path: string): Promise<DataFile> {
  const info = path === '-' ? undefined : await stat(path);
  if (info?.isFile()) return { name: path, size: info.size, chunks: () => createReadStream(path) };
  return blobFile(path, new Blob([new Uint8Array(await buffer(info ? createReadStream(path) : process.stdin))]));
}

async function pathsUnder(folder: string): Promise<string[]> {
  const names = await readdir(folder, { recursive: true });
  const paths = names
    .filter((name) => DATA_EXTENSION.test(name) && !/(?:^|[/\\])\./.test(name))
    .map((name) => join(folder, name));
  // Spark writes a table as a folder that is named like a file.
  const areFiles = await Promise.all(paths.map(async (path) => (await stat(path)).isFile()));
  return paths.filter((_, index) => areFiles[index]).sort();
}

/** The files named and those in the folders named, each with what it holds. */
export async function openInputs(paths: readonly string[], options: ReadOptions, language: Language): Promise<Input[]> {
  const inputs: Input[] = [];
  for (const path of paths) {
    const isIncidental = path !== '-' && (await stat(path)).isDirectory();
    for (const found of isIncidental ? await pathsUnder(path) : [path]) {
      const file = await openFile(found);
      try {
        inputs.push({ file, isIncidental, source: await identify(file, options) });
      } catch (error) {
        if (!(
          isIncidental &&
          error instanceof WarehouseError &&
          ['file-unknown', 'file-empty'].includes(error.problem.code)
        ))
          throw error;
        warn(dataCliMessages[language].skipped(describeProblem(error.problem, language)));
      }
    }
  }
  return inputs;
}

/** The saved result in a file, if that is what it holds. */
export async function readSaved(
  path: string,
  options: ReadOptions,
  language: Language,
): Promise<SavedResult | undefined> {
  const onNotice: ReadOptions['onNotice'] = (notice) => warn(describeProblem(notice, language));
  try {
    const source = await identify(await openFile(path), { ...options, onNotice });
    return source.kind === 'saved' ? await source.read() : undefined;
  } catch (error) {
    if (error instanceof WarehouseError && error.problem.code === 'file-unknown') return undefined;
    throw error;
  }
}
