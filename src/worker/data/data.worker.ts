import { expose } from 'comlink';
import { EngineError, type Message } from '../../fhir/issue.ts';
import { type Problem, WarehouseError } from '../../warehouse/problem.ts';
import { registerTransferHandlers } from '../transfer-handlers.ts';
import { dataApi } from './data-api.ts';

/** Why a call could not run, as data. */
export type Failure = { readonly problem: Problem } | { readonly message: Message } | { readonly text: string };
export type Reply = { readonly value: unknown } | { readonly failure: Failure };

function failureOf(error: unknown): Failure {
  if (error instanceof WarehouseError) return { problem: error.problem };
  return error instanceof EngineError ? { message: error.problem } : { text: `${error}` };
}

let lastReply: Promise<unknown> = Promise.resolve();

/** Calls run in turn, so that a cancelled one has tidied up before the next begins. */
function call(method: keyof typeof dataApi, ...args: unknown[]): Promise<Reply> {
  const reply = lastReply
    .then(() => Reflect.apply(dataApi[method], dataApi, args))
    .then(
      (value: unknown) => ({ value }),
      (error: unknown) => ({ failure: failureOf(error) }),
    );
  lastReply = reply;
  return reply;
}

registerTransferHandlers();
expose(call);
