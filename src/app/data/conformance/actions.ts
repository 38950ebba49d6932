import type { FileReport } from '../../../warehouse/dataset.ts';
import { languageStore } from '../../settings/language.ts';
import { callWorker } from '../data-worker.ts';
import { type Run, session, update } from '../session.ts';

/** The number of resources of each type, the most numerous first. */
export function resourceCounts(files: readonly FileReport[]): {
  total: number;
  types: [type: string, count: number][];
} {
  const counts = new Map<string, number>();
  for (const [type, count] of files.flatMap(({ content }) =>
    content.kind === 'resources' ? Object.entries(content.types) : [],
  )) {
    counts.set(type, (counts.get(type) ?? 0) + count);
  }
  const types = [...counts].sort(([, a], [, b]) => b - a);
  return { total: types.reduce((sum, [, count]) => sum + count, 0), types };
}

export async function check({ show, signal }: Run): Promise<void> {
  const { files, profiles } = session();
  const { total, types } = resourceCounts(files);
  const chosen = types.flatMap(([type]) => (Object.hasOwn(profiles, type) ? (profiles[type] ?? []) : []));
  signal.throwIfAborted();
  update({ report: undefined, checkedWith: profiles });
  show({ kind: 'check' });
  const onProgress = (count: number): void => show({ kind: 'check', fraction: count / total });
  update({ report: await callWorker('check', chosen, languageStore.get(), onProgress, signal) });
}
