import { proxy, wrap } from 'comlink';
import { EngineError } from '../../fhir/issue.ts';
import { engineMessages } from '../../messages/engine.ts';
import type { EngineApi } from '../../worker/engine-api.ts';
import { registerTransferHandlers } from '../../worker/transfer-handlers.ts';
import { DownloadError, loadPart, withImportWorded } from '../load-part.ts';
import { currentMessages, languageStore } from '../settings/language.ts';
import { Supervisor, type StopReason, type WorkerConnection } from './supervisor.ts';

/** The worker's API as the page sees it: every call is asynchronous. */
export type Engine = {
  readonly [Name in keyof EngineApi]: (
    ...args: Parameters<EngineApi[Name]>
  ) => Promise<Awaited<ReturnType<EngineApi[Name]>>>;
};

/** The worker was replaced during this call. The message is in the user's language. */
export class EngineStoppedError extends Error {
  override readonly name = 'EngineStoppedError';
  readonly reason: StopReason;

  constructor(reason: StopReason) {
    super(currentMessages(engineMessages)[reason]);
    this.reason = reason;
  }
}

const DEFAULT_LIMIT_SECONDS = 10;

function connect(onCrash: () => void): WorkerConnection {
  const worker = new Worker(new URL('../../worker/engine.worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('error', onCrash);
  const remote = wrap<Record<string, (...args: unknown[]) => unknown>>(worker);
  const call = async (method: string, args: readonly unknown[]): Promise<unknown> =>
    remote[method]?.(...args.map((arg) => (typeof arg === 'function' ? proxy(arg) : arg)));
  return { call, ping: () => call('ping', []), terminate: () => worker.terminate() };
}

registerTransferHandlers();
const supervisor = new Supervisor(connect, (reason) => new EngineStoppedError(reason));

/** Pages can show any error's `message` as it is; an `EngineError` also keeps its `problem`. */
async function rethrowInWords(error: unknown): Promise<never> {
  if (!(error instanceof EngineError)) throw withImportWorded(error);
  const { code, params } = error.problem;
  if (code === 'definitions-unavailable') throw new DownloadError(String(params.path));
  const { describeMessage } = await loadPart(() => import('../../messages/issues/describe.ts'));
  error.message = describeMessage(error.problem, languageStore.get());
  throw error;
}

/** Lets the worker load while the page does. */
export function startEngine(): void {
  supervisor.start();
}

/** The engine, for calls that may rightly hold its thread for that many seconds. */
export function engineWithin(limitSeconds: number): Engine {
  const methods: ProxyHandler<object> = {
    get:
      (_, method) =>
      (...args: unknown[]) =>
        supervisor.call(String(method), args, limitSeconds).catch(rethrowInWords),
  };
  return new Proxy({}, methods) as Engine;
}

/** Arguments and results are cloned; a callback or an `AbortSignal` can be an argument of its own. */
export const engine = engineWithin(DEFAULT_LIMIT_SECONDS);
