import type { Store } from '../../store.ts';

export interface Follower<State, Answer> {
  readonly ask: (state: State) => Promise<Answer>;
  readonly onAnswer: (answer: Answer, state: State) => void;
  readonly onError: (error: Error, state: State) => void;
}

/**
 * Asks a question about each state of a store, at once but one at a time, so that fast typing builds no queue. An
 * answer about an older state is dropped. Returns the function that stops it.
 */
export function follow<State, Answer>(store: Store<State>, follower: Follower<State, Answer>): () => void {
  let isAsking = false;
  let isStopped = false;
  const isCurrent = (state: State): boolean => !isStopped && store.get() === state;
  async function ask(): Promise<void> {
    if (isAsking || isStopped) return;
    isAsking = true;
    const state = store.get();
    try {
      const answer = await follower.ask(state);
      if (isCurrent(state)) follower.onAnswer(answer, state);
    } catch (error) {
      if (isCurrent(state)) follower.onError(error instanceof Error ? error : new Error(String(error)), state);
    }
    isAsking = false;
    if (!isCurrent(state)) void ask();
  }
  const unsubscribe = store.subscribe(() => void ask());
  void ask();
  return () => {
    isStopped = true;
    unsubscribe();
  };
}
