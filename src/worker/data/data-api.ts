import type { ConformanceReport } from '../../warehouse/conformance/check.ts';
import type { Warehouse } from '../../warehouse/database.ts';
import { Dataset, type FileReport } from '../../warehouse/dataset.ts';
import { blobFile } from '../../warehouse/files/data-file.ts';
import { type Estimates, fitPredictor } from '../../warehouse/models/estimates.ts';
import type { FitOptions } from '../../warehouse/models/fit.ts';
import type { ReadOptions } from '../../warehouse/omop/load-table.ts';
import type { ProbeName, ProbeSpec } from '../../warehouse/probes/spec.ts';
import type { Predictor } from '../../warehouse/results/predictor.ts';
import type { ProfileChoice } from './check.ts';

export type ReadingChoices = Pick<ReadOptions, 'dateOrder' | 'encoding'>;
export type OnProgress = (fraction: number) => void;

const PROGRESS_INTERVAL_MS = 100;

const dataset = new Dataset(async () => (await import('./embedded.ts')).openDuckDb());

function byteCounter(total: number, onProgress: OnProgress): (count: number) => void {
  let [read, toldAt] = [0, 0];
  return (count) => {
    read += count;
    if (performance.now() - toldAt < PROGRESS_INTERVAL_MS) return;
    toldAt = performance.now();
    onProgress(read / total);
  };
}

/** Unlike the engine's worker, this one keeps state: the files of the Data page. */
export const dataApi = {
  add: (
    name: string,
    blob: Blob,
    choices: ReadingChoices,
    onProgress: OnProgress,
    signal: AbortSignal,
  ): Promise<FileReport> =>
    dataset.add(blobFile(name, blob), { ...choices, signal, onBytes: byteCounter(blob.size, onProgress) }),

  /** Starts DuckDB without waiting for it. If that fails, the first file that needs it says so. */
  warmUp: (): void => void dataset.database(),

  remove: (number: number): Promise<void> => dataset.remove(number),

  warehouse: (probe: ProbeName): Promise<Warehouse> => dataset.warehouse(probe),

  sites: (probe: ProbeName): Promise<{ id: string; name: string }[]> => dataset.sites(probe),

  probe: (spec: ProbeSpec): Promise<Predictor> => dataset.probe(spec),

  fit: (predictor: Predictor, options: FitOptions): Estimates => fitPredictor(predictor, options),

  async check(
    profiles: readonly ProfileChoice[],
    language: string,
    onProgress: (count: number) => void,
    signal: AbortSignal,
  ): Promise<ConformanceReport> {
    const { check } = await import('./check.ts');
    return check(dataset, profiles, { language, onProgress, signal });
  },

  async demo(): Promise<{ files: File[]; profiles: Record<string, string> }> {
    dataApi.warmUp();
    const { files, profiles } = (await import('../../warehouse/demo/demo.ts')).demo();
    return { files: Object.entries(files).map(([name, text]) => new File([text], name)), profiles };
  },
};

export type DataApi = typeof dataApi;
