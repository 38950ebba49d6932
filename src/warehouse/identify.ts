import { holdsResources } from './fhir/read-resources.ts';
import { findLayout } from './files/csv.ts';
import type { DataFile } from './files/data-file.ts';
import { headOf, wholeTextOf } from './files/text.ts';
import { type ReadOptions, type TableFile, tableOf } from './omop/load-table.ts';
import { OMOP_TABLES } from './omop/tables.ts';
import { fail } from './problem.ts';
import { readResultCsv, readResultJson, RESULT_COLUMNS, resultKind, type SavedResult } from './results/read-results.ts';

export type Source =
  | ({ readonly kind: 'table' } & TableFile)
  | { readonly kind: 'resources' }
  | { readonly kind: 'saved'; readonly read: () => Promise<SavedResult> };

const KNOWN_COLUMNS = new Set([
  ...Object.values(OMOP_TABLES).flatMap(({ columns }) => Object.keys(columns)),
  ...RESULT_COLUMNS,
]);

/** Tells from its first lines what a file holds. */
export async function identify(file: DataFile, options: ReadOptions = {}): Promise<Source> {
  const start = await headOf(file, { marksBadBytes: true });
  if (start.trim() === '') fail('file-empty', { file: file.name });
  if (holdsResources(file, start)) return { kind: 'resources' };
  if (/^\s*\[\s*\{/.test(start)) {
    return { kind: 'saved', read: async () => readResultJson(file.name, await wholeTextOf(file, options)) };
  }
  const layout = findLayout(await headOf(file, options), KNOWN_COLUMNS) ?? fail('file-unknown', { file: file.name });
  if (resultKind(layout.columns)) return { kind: 'saved', read: () => readResultCsv(file, layout, options) };
  return { kind: 'table', file, layout, table: tableOf(file, layout) ?? fail('file-unknown', { file: file.name }) };
}
