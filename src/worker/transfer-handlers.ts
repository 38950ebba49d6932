import { transferHandlers } from 'comlink';
import { EngineError, type Message } from '../fhir/issue.ts';

/** Lets an `AbortSignal` be an argument of an engine call. */
function carryAbortSignals(): void {
  transferHandlers.set('abort-signal', {
    canHandle: (value): value is AbortSignal => value instanceof AbortSignal,
    serialize(signal: AbortSignal) {
      const { port1, port2 } = new MessageChannel();
      signal.addEventListener('abort', () => port1.postMessage('abort'), { once: true });
      return [{ isAborted: signal.aborted, port: port2 }, [port2]];
    },
    deserialize({ isAborted, port }: { isAborted: boolean; port: MessagePort }) {
      const controller = new AbortController();
      if (isAborted) controller.abort();
      port.onmessage = () => {
        controller.abort();
        port.close();
      };
      return controller.signal;
    },
  });
}

/** Comlink keeps only the text of a thrown error; an engine error keeps its coded problem too. */
function carryEngineErrors(): void {
  const standard = transferHandlers.get('throw');
  if (!standard) return;
  transferHandlers.set('throw', {
    canHandle: standard.canHandle,
    serialize: (thrown: { value: unknown }) =>
      thrown.value instanceof EngineError ? [{ problem: thrown.value.problem }, []] : standard.serialize(thrown),
    deserialize(serialized: { problem?: Message }) {
      if (serialized.problem) throw new EngineError(serialized.problem);
      return standard.deserialize(serialized);
    },
  });
}

/** Both threads call it once. */
export function registerTransferHandlers(): void {
  carryAbortSignals();
  carryEngineErrors();
}
