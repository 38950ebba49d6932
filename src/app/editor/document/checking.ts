import type { CheckOptions } from '../../../worker/editor/report.ts';
import { engine, engineWithin } from '../../engine/engine.ts';
import { createStore } from '../../store.ts';
import type { CheckResult, EditorDocument } from './editor-document.ts';
import { follow } from './follow.ts';

/** A result outlives its text for this long at most, so that the lists do not blink at each key. */
const LINGER_MS = 400;
/** A code that is being typed is not worth a request. */
const SERVER_DELAY_MS = 400;
const BASE_SECONDS = 5;
const SECONDS_PER_MEGABYTE = 3;

export const pendingServerCalls = createStore(0);

const limitFor = (text: string): number => BASE_SECONDS + Math.round((text.length / 1e6) * SECONDS_PER_MEGABYTE);

/** Checks each state of a document, then has the terminology server settle what it can. Returns its stop function. */
export function keepChecking(document: EditorDocument, options: () => CheckOptions): () => void {
  let linger: ReturnType<typeof setTimeout> | undefined;
  let serverDelay: ReturnType<typeof setTimeout> | undefined;
  let isSettling = false;

  async function askServer({ state }: CheckResult, server: string): Promise<void> {
    pendingServerCalls.set(pendingServerCalls.get() + 1);
    // A failure leaves the codes "not checked", as they are.
    const hasNews = await engine.askAboutCodes(state, server).catch(() => false);
    pendingServerCalls.set(pendingServerCalls.get() - 1);
    if (!hasNews || document.state.get() !== state) return;
    document.refresh();
    isSettling = true;
  }

  function settle(result: CheckResult | undefined, failure?: Error): void {
    clearTimeout(linger);
    linger = undefined;
    document.failure.set(failure);
    document.result.set(result);
    if (result && JSON.stringify(result.profiles) !== JSON.stringify(document.profiles.get()))
      document.profiles.set(result.profiles);
    const { server } = options();
    if (server && !isSettling && result?.issues.some(({ question }) => question))
      serverDelay = setTimeout(() => void askServer(result, server), SERVER_DELAY_MS);
  }

  const stopWatching = document.state.subscribe(() => {
    isSettling = false;
    clearTimeout(serverDelay);
    linger ??= setTimeout(() => document.result.set(undefined), LINGER_MS);
    document.failure.set(undefined);
  });
  const stopFollowing = follow(document.state, {
    ask: (state) => engineWithin(limitFor(state.text)).check(state, options()),
    onAnswer: (report, state) => settle({ ...report, state }),
    onError: (error) => settle(undefined, error),
  });
  return () => {
    stopWatching();
    stopFollowing();
    clearTimeout(linger);
    clearTimeout(serverDelay);
    document.result.set(undefined);
  };
}
