import { uiMessages } from '../../messages/ui.ts';
import { currentMessages } from '../settings/language.ts';
import { createStore } from '../store.ts';
import type { StatusTone } from './tone.ts';

export interface ToastOptions {
  readonly tone?: StatusTone;
  readonly action?: { readonly label: string; readonly onAction: () => void };
  /** Stays until it is closed, as errors always do. */
  readonly isPersistent?: boolean;
}

export interface Toast extends ToastOptions {
  readonly id: number;
  readonly message: string;
}

export const toastStore = createStore<readonly Toast[]>([]);
let lastId = 0;

export function toast(message: string, options: ToastOptions = {}): void {
  // A success replaces the last one, and a repeated message itself; one with an action always stays.
  const isReplaced = (shown: Toast): boolean =>
    shown.message === message || (shown.tone === 'success' && options.tone === 'success');
  const others = toastStore.get().filter((shown) => shown.action || !isReplaced(shown));
  toastStore.set([...others, { id: ++lastId, message, ...options }]);
}

export function toastWithUndo(message: string, onAction: () => void): void {
  toast(message, { action: { label: currentMessages(uiMessages).undo, onAction } });
}

export function dismissToast(id: number): void {
  toastStore.set(toastStore.get().filter((shown) => shown.id !== id));
}
