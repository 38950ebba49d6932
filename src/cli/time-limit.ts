import { createContext, Script } from 'node:vm';

export class OutOfTime extends Error {}

const script = new Script('work()');
const context = createContext({});

/**
 * Runs synchronous work, and throws `OutOfTime` if it lasts too long. Only the VM can interrupt a regex. It skips
 * `finally` blocks to do so, so whatever the work was changing must be thrown away.
 */
export function withinSeconds<Result>(seconds: number, work: () => Result): Result {
  context.work = work;
  try {
    return script.runInContext(context, { timeout: Math.ceil(seconds * 1000), displayErrors: false });
  } catch (error) {
    const isTimeout = Object(error).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    throw isTimeout ? new OutOfTime() : error;
  } finally {
    context.work = undefined;
  }
}
