import { createContext, Script } from 'node:vm';
import { EngineError, message } from '../fhir/issue.ts';
import { onDemand } from '../fhir/pending.ts';

export const DEFAULT_TIMEOUT = 15;
const SECONDS_PER_MEGABYTE = 2;

export const secondsFor = (length: number, timeout: number): number =>
  timeout + Math.floor((SECONDS_PER_MEGABYTE * length) / 1e6);

export class OutOfTime extends EngineError {
  constructor(seconds: number) {
    super(message('validation-timeout', { seconds: Math.floor(seconds) }));
  }
}

const sandbox = onDemand(() => ({ script: new Script('work()'), context: createContext({}) }));

/**
 * Runs synchronous work, and throws `OutOfTime` if it lasts too long. Only the VM can interrupt a regex. It skips
 * `finally` blocks to do so, so whatever the work was changing must be thrown away.
 */
export function withinSeconds<Result>(seconds: number, work: () => Result): Result {
  const { script, context } = sandbox();
  context.work = work;
  try {
    return script.runInContext(context, { timeout: Math.ceil(seconds * 1000), displayErrors: false });
  } catch (error) {
    const isTimeout = Object(error).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    throw isTimeout ? new OutOfTime(seconds) : error;
  } finally {
    context.work = undefined;
  }
}
