import { Worker } from 'node:worker_threads';
import type { Library } from '../../fhir/packages/library.ts';
import type { Batch } from './batches.ts';
import type { BatchResult, CheckerSettings } from './checker.ts';

/** The entry that src/build/node.config.ts makes of worker.ts. */
const WORKER_FILE = 'validate-worker.js';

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

/** Checkers in threads of their own, each started when the others are all busy. */
export class Pool {
  private readonly threads: Thread[] = [];
  private readonly size: number;
  private readonly setup: WorkerSetup;

  constructor(size: number, library: Library, settings: CheckerSettings) {
    this.size = size;
    this.setup = {
      settings,
      packages: JSON.stringify(library.imported.map((contents) => ({ ...contents, examples: [] }))),
    };
  }

  check(file: string, batch: Batch): Promise<BatchResult> {
    const [idlest] = this.threads.toSorted((left, right) => left.waiting.length - right.waiting.length);
    const thread = idlest && (idlest.waiting.length === 0 || this.threads.length >= this.size) ? idlest : this.start();
    return new Promise((resolve, reject) => {
      thread.waiting.push({ resolve, reject });
      thread.worker.postMessage({ file, batch } satisfies WorkerRequest);
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.map(({ worker }) => worker.terminate()));
  }

  private start(): Thread {
    const thread: Thread = {
      worker: new Worker(new URL(WORKER_FILE, import.meta.url), { workerData: this.setup }),
      waiting: [],
    };
    thread.worker.on('message', (result: BatchResult) => thread.waiting.shift()?.resolve(result));
    thread.worker.on('error', (error) => {
      this.threads.splice(this.threads.indexOf(thread), 1);
      for (const { reject } of thread.waiting) reject(error);
    });
    this.threads.push(thread);
    return thread;
  }
}
