import { expect, test, vi } from 'vitest';
import { createStore } from '../../store.ts';
import { follow } from './follow.ts';

test('an answer about an older state is dropped, and the states in between are never asked about', async () => {
  const store = createStore('a');
  const ask = vi.fn(async (state: string) => state.toUpperCase());
  const onAnswer = vi.fn();
  follow(store, { ask, onAnswer, onError: vi.fn() });
  store.set('b');
  store.set('c');
  await vi.waitFor(() => expect(onAnswer).toHaveBeenCalled());
  expect(ask.mock.calls).toEqual([['a'], ['c']]);
  expect(onAnswer.mock.calls).toEqual([['C', 'c']]);
});
