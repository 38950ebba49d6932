import { proxy, type Remote, wrap } from 'comlink';
import type { DataApi } from '../../worker/data/data-api.ts';
import type { Failure, Reply } from '../../worker/data/data.worker.ts';

export class DataFailure extends Error {
  constructor(readonly failure: Failure) {
    super(JSON.stringify(failure));
  }
}

interface Connection {
  readonly worker: Worker;
  readonly call: Remote<(method: string, ...args: unknown[]) => Reply>;
  readonly crash: Promise<Reply>;
}

let connection: Connection | undefined;

function connect(): Connection {
  const worker = new Worker(new URL('../../worker/data/data.worker.ts', import.meta.url), { type: 'module' });
  const crash = new Promise<Reply>((resolve) => {
    worker.addEventListener('error', ({ message }) => {
      // Without a message, its script did not load: the next call tries again.
      if (!message) stopWorker();
      resolve({ failure: message ? { text: message } : { problem: { code: 'database-unavailable' } } });
    });
  });
  return { worker, call: wrap(worker), crash };
}

export async function callWorker<Name extends keyof DataApi>(
  method: Name,
  ...args: Parameters<DataApi[Name]>
): Promise<Awaited<ReturnType<DataApi[Name]>>> {
  const { call, crash } = (connection ??= connect());
  const sent = args.map((arg: unknown) => (typeof arg === 'function' ? proxy(arg) : arg));
  const reply = await Promise.race([call(method, ...sent), crash]);
  if ('failure' in reply) throw new DataFailure(reply.failure);
  return reply.value as Awaited<ReturnType<DataApi[Name]>>;
}

/** Gives back the memory that the files take. The next call starts afresh. */
export function stopWorker(): void {
  connection?.worker.terminate();
  connection = undefined;
}
