import { useSyncExternalStore } from 'react';
import type { Store } from '../store.ts';

/** Renders again only when the selected part changes, and so not at each key. */
export function useSelected<Value, Part>(store: Store<Value>, select: (value: Value) => Part): Part {
  return useSyncExternalStore(store.subscribe, () => select(store.get()));
}
