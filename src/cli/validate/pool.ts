import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import type { Library } from '../../fhir/packages/library.ts';
import type { Batch } from './batches.ts';
import type { BatchResult, Checker, CheckerSettings } from './checker.ts';

/** The entry that src/build/node.config.ts makes of worker.ts. */
const WORKER_FILE = 'validate-worker.js';
const QUEUED_PER_THREAD = 3;
const HEAP_GROWTH_PERCENT = 30;
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 24 };

export interface WorkerSetup {
  readonly settings: CheckerSettings;
  /** The imported packages as JSON, which is copied several times faster than objects. */
  readonly packages: string;
}

export interface WorkerRequest {
  readonly file: string;
  readonly batch: Batch;
}

interface Thread {
  readonly worker: Worker;
  /** A thread answers in the order that it was asked. */
  readonly waiting: { resolve(result: BatchResult): void; reject(error: unknown): void }[];
}

/** Shares batches between other threads and this one, which takes a batch whenever they all have enough to do. */
export class Pool {
  private readonly threads: Thread[];
  private readonly local: Checker;

  /** `size` counts this thread. */
  constructor(size: number, local: Checker, library: Library, settings: CheckerSettings) {
    // On a machine with memory to spare, V8 lets each heap grow to four times what it holds before collecting it.
    setFlagsFromString(`--heap-growing-percent=${HEAP_GROWTH_PERCENT}`);
    const packages = JSON.stringify(library.imported.map((contents) => ({ ...contents, examples: [] })));
    this.local = local;
    this.threads = Array.from({ length: size - 1 }, () => this.start({ settings, packages }));
  }

  check(file: string, batch: Batch): Promise<BatchResult> {
    const [idlest] = this.threads.toSorted((left, right) => left.waiting.length - right.waiting.length);
    if (!idlest || idlest.waiting.length >= QUEUED_PER_THREAD) return this.local.check(file, batch);
    return new Promise((resolve, reject) => {
      idlest.waiting.push({ resolve, reject });
      idlest.worker.postMessage({ file, batch } satisfies WorkerRequest);
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.map(({ worker }) => worker.terminate()));
  }

  private start(workerData: WorkerSetup): Thread {
    const thread: Thread = {
      worker: new Worker(new URL(WORKER_FILE, import.meta.url), { workerData, resourceLimits: RESOURCE_LIMITS }),
      waiting: [],
    };
    thread.worker.on('message', (result: BatchResult) => thread.waiting.shift()?.resolve(result));
    thread.worker.on('error', (error) => {
      this.threads.splice(this.threads.indexOf(thread), 1);
      for (const { reject } of thread.waiting) reject(error);
    });
    return thread;
  }
}
