import { useEffect, useState } from 'react';
import type { CheckResult, EditorDocument } from '../document/editor-document.ts';
import { follow } from '../document/follow.ts';

export interface Answer<Value> {
  readonly value?: Value;
  readonly error?: Error;
}

/** Puts a question after each check. One that fails is not put again until it changes: it may have been a runaway. */
export function useAnswer<Value>(
  document: EditorDocument,
  ask: ((result: CheckResult) => Promise<Value>) | undefined,
): Answer<Value> {
  const [answer, setAnswer] = useState<Answer<Value>>({});
  useEffect(() => {
    if (!ask) return;
    const stop = follow(document.result, {
      ask: async (result) => result && ask(result),
      onAnswer: (value) => setAnswer({ value }),
      onError(error) {
        stop();
        setAnswer({ error: error instanceof Error ? error : new Error(String(error)) });
      },
    });
    return stop;
  }, [document, ask]);
  return ask ? answer : {};
}
