import { useEffect, useState } from 'react';
import type { CheckResult, EditorDocument } from '../document/editor-document.ts';
import { follow } from '../document/follow.ts';

export interface Answer<Value> {
  readonly value?: Value;
  readonly error?: Error;
  readonly retry: () => void;
}

/** Puts a question after each check. One that fails is not put again unasked: it may have been a runaway. */
export function useAnswer<Value>(
  document: EditorDocument,
  ask: ((result: CheckResult) => Promise<Value>) | undefined,
): Answer<Value> {
  const [answer, setAnswer] = useState<Omit<Answer<Value>, 'retry'>>({});
  const [tries, setTries] = useState(0);
  useEffect(() => {
    if (!ask) return;
    const stop = follow(document.result, {
      ask: async (result) => result && ask(result),
      onAnswer: (value) => setAnswer({ value }),
      onError(error) {
        stop();
        setAnswer({ error });
      },
    });
    return stop;
  }, [document, ask, tries]);
  return { ...(ask && answer), retry: () => setTries(tries + 1) };
}
