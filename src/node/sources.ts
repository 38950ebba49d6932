import { readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isClutter } from '../fhir/packages/reading/layout.ts';
import { sourceFromBytes, type SourceFile } from '../fhir/packages/reading/read-packages.ts';
import { filesUnder } from './folders.ts';

export function fileSource(file: string, path = basename(file)): SourceFile {
  const stats = statSync(file);
  // A pipe can be read only once.
  return stats.isFile()
    ? { path, size: stats.size, read: () => readFileSync(file) }
    : sourceFromBytes(path, readFileSync(file));
}

export function folderSources(folder: string): SourceFile[] {
  // Without its dot, so that a folder that the user named is not taken for a hidden one.
  const label = basename(resolve(folder)).replace(/^\.+/, '');
  return Array.from(filesUnder(folder, isClutter), (path) => fileSource(join(folder, path), `${label}/${path}`));
}
