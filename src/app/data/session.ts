import type { ConformanceReport } from '../../warehouse/conformance/check.ts';
import type { Warehouse } from '../../warehouse/database.ts';
import type { FileReport } from '../../warehouse/dataset.ts';
import type { Estimates, Thresholds } from '../../warehouse/models/estimates.ts';
import type { FitOptions } from '../../warehouse/models/fit.ts';
import { sparkWarehouse } from '../../warehouse/probes/spark.ts';
import { defaultSpec, type ProbeSpec } from '../../warehouse/probes/spec.ts';
import { WarehouseError } from '../../warehouse/problem.ts';
import type { Predictor } from '../../warehouse/results/predictor.ts';
import type { ProfileChoice } from '../../worker/data/check.ts';
import type { Failure } from '../../worker/data/data.worker.ts';
import { createStore, useStore } from '../store.ts';
import { DataFailure, stopWorker } from './data-worker.ts';

export interface Refusal {
  readonly name: string;
  readonly blob: Blob;
  readonly failure: Failure;
}

export interface Result {
  /** The probe that was run, or the file that was loaded. */
  readonly origin: ProbeSpec | string;
  readonly predictor?: Predictor;
  readonly estimates?: Estimates;
  /** Absent when the estimates were loaded rather than fitted. */
  readonly fittedWith?: FitOptions;
}

export interface Session {
  readonly isOpen: boolean;
  readonly isDemo: boolean;
  readonly files: readonly FileReport[];
  readonly refusals: readonly Refusal[];
  /** What the form's probe would count; absent while there are no tables or resources. */
  readonly warehouse?: Warehouse;
  readonly sites: readonly { readonly id: string; readonly name: string }[];
  readonly spec: ProbeSpec;
  readonly fitOptions: FitOptions;
  readonly result?: Result;
  /** The value chosen for each key column. */
  readonly filters: Readonly<Record<string, string | undefined>>;
  /** The ids of the series drawn on their own. */
  readonly picked: readonly string[];
  readonly thresholds: Thresholds;
  /** The profile chosen for each resource type. */
  readonly profiles: Readonly<Record<string, ProfileChoice | undefined>>;
  /** The choice as it stood when the report was made. */
  readonly checkedWith: Session['profiles'];
  readonly report?: ConformanceReport;
  readonly failure?: Failure;
}

export interface Task {
  readonly kind: 'demo' | 'read' | 'probe' | 'fit' | 'check';
  readonly name?: string;
  readonly fraction?: number;
}

const EMPTY: Session = {
  isOpen: false,
  isDemo: false,
  files: [],
  refusals: [],
  sites: [],
  spec: defaultSpec('visit', sparkWarehouse()),
  fitOptions: { model: 'step' },
  filters: {},
  picked: [],
  thresholds: {},
  profiles: {},
  checkedWith: {},
};

/** Outside React, so that the work is still there on coming back from the editor. Nothing of it is stored. */
const sessionStore = createStore(EMPTY);
const taskStore = createStore<Task | undefined>(undefined);
let running: AbortController | undefined;

export const session = sessionStore.get;
export const useSession = (): Session => useStore(sessionStore);
export const useTask = (): Task | undefined => useStore(taskStore);

export function update(change: Partial<Session>): void {
  sessionStore.set({ ...session(), ...change });
}

export function failureOf(error: unknown): Failure {
  if (error instanceof DataFailure) return error.failure;
  return error instanceof WarehouseError ? { problem: error.problem } : { text: `${error}` };
}

export interface Run {
  readonly signal: AbortSignal;
  readonly show: (task: Task) => void;
}

let queue: Promise<void> = Promise.resolve();

/** Runs work after what is under way. A failure is shown on the page; cancelling is not one. */
export function runTask(work: (run: Run) => Promise<void>): void {
  const { signal } = (running ??= new AbortController());
  const show = (task: Task | undefined): void => {
    if (!signal.aborted) taskStore.set(task);
  };
  queue = queue.then(async () => {
    if (signal.aborted) return;
    update({ failure: undefined });
    try {
      await work({ signal, show });
    } catch (error) {
      if (!signal.aborted) update({ failure: failureOf(error) });
    }
    show(undefined);
  });
}

export function cancelTasks(): void {
  running?.abort();
  running = undefined;
  taskStore.set(undefined);
}

export function closeSession(): void {
  cancelTasks();
  stopWorker();
  queue = Promise.resolve();
  sessionStore.set(EMPTY);
}
