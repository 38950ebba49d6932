import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Supervisor } from './supervisor.ts';

const never = () => new Promise(() => undefined);

/** A worker whose `spin` blocks its thread, whose `wait` only waits, and whose `crash` dies. */
function supervise({ loads = () => true, isBroken = false } = {}) {
  const workers = [];
  const supervisor = new Supervisor(
    (onCrash) => {
      const worker = { isBlocked: isBroken, isTerminated: false };
      workers.push(worker);
      if (isBroken) setTimeout(onCrash);
      return {
        ping: () => (worker.isBlocked || !loads() ? never() : Promise.resolve()),
        terminate: () => (worker.isTerminated = true),
        call(method, [value]) {
          if (worker.isBlocked || !loads()) return never();
          if (method === 'echo') return Promise.resolve(value);
          if (method === 'fail') return Promise.reject(new Error(value));
          if (method === 'wait') return new Promise((resolve) => setTimeout(resolve, value, 'done'));
          if (method === 'crash') setTimeout(onCrash);
          worker.isBlocked = true;
          return never();
        },
      };
    },
    (reason) => new Error(reason),
  );
  const outcomes = [];
  const call = (method, value, limit = 10) =>
    supervisor.call(method, [value], limit).then(
      (result) => outcomes.push(result),
      (error) => outcomes.push(`rejected: ${error.message}`),
    );
  return { call, outcomes, workers };
}

describe('Supervisor', () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  it('passes on results and errors from one worker, then goes quiet', async () => {
    const { call, outcomes, workers } = supervise();
    await call('echo', 1);
    await call('fail', 'bad input');
    await vi.advanceTimersByTimeAsync(2_000);
    expect(outcomes).toEqual([1, 'rejected: bad input']);
    expect(workers).toHaveLength(1);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('stops a runaway call after its limit, and replays the one that queued behind it', async () => {
    const { call, outcomes, workers } = supervise();
    call('spin');
    call('echo', 'queued');
    await vi.advanceTimersByTimeAsync(10_000);
    expect(outcomes).toEqual([]);
    await vi.advanceTimersByTimeAsync(1_000);
    expect(outcomes).toEqual(['rejected: runaway', 'queued']);
    expect(workers.map(({ isTerminated }) => isTerminated)).toEqual([true, false]);
  });

  it('applies the longest limit among the waiting calls', async () => {
    const { call, outcomes } = supervise();
    call('spin', undefined, 60);
    call('echo', 'queued');
    await vi.advanceTimersByTimeAsync(60_000);
    expect(outcomes).toEqual([]);
  });

  it('lets a call wait as long as the thread stays free', async () => {
    const { call, outcomes } = supervise();
    call('wait', 300_000);
    await vi.advanceTimersByTimeAsync(300_000);
    expect(outcomes).toEqual(['done']);
  });

  it('does not take a slow download of the worker for a runaway', async () => {
    const { call, workers } = supervise({ loads: () => false });
    call('echo');
    await vi.advanceTimersByTimeAsync(120_000);
    expect(workers).toEqual([{ isBlocked: false, isTerminated: false }]);
  });

  it('answers from a new worker after a crash', async () => {
    const { call, outcomes } = supervise();
    call('crash');
    await vi.advanceTimersByTimeAsync(1);
    await call('echo', 'again');
    expect(outcomes).toEqual(['rejected: crash', 'again']);
  });

  it('gives up on a worker that cannot load, after one more try', async () => {
    const { call, outcomes, workers } = supervise({ isBroken: true });
    call('echo');
    await vi.advanceTimersByTimeAsync(100);
    expect(outcomes).toEqual(['rejected: crash']);
    expect(workers).toHaveLength(2);
  });
});
