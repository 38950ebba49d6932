import { offlineMessages } from '../../messages/offline.ts';
import { currentMessages } from '../settings/language.ts';
import { createStore } from '../store.ts';
import { toast } from '../ui/toast.ts';
import { ask } from './ask.ts';
import { saveBeforeUpdate } from './before-update.ts';

export type OfflineState = 'unavailable' | 'storing' | 'failed' | 'ready';

/** Browsers give service workers to HTTPS and loopback sites only, and the development server builds none. */
const isAvailable = import.meta.env.PROD && 'serviceWorker' in navigator;

export const offlineStore = createStore<OfflineState>(isAvailable ? 'storing' : 'unavailable');

async function applyUpdate(worker: ServiceWorker): Promise<void> {
  const messages = currentMessages(offlineMessages);
  try {
    await saveBeforeUpdate();
  } catch {
    return offerUpdate(worker, messages.updateUnsaved);
  }
  if (worker.state !== 'installed') return location.reload();
  worker.addEventListener('statechange', () => {
    if (worker.state === 'activated') void saveBeforeUpdate().then(() => location.reload());
  });
  if (!(await ask(worker, { method: 'takeOver' }))) offerUpdate(worker, messages.updateOtherTabs);
}

/** A release never replaces the running one unasked; left alone, it starts once every tab is closed. */
function offerUpdate(worker: ServiceWorker, message = currentMessages(offlineMessages).updateReady): void {
  const action = { label: currentMessages(offlineMessages).update, onAction: () => void applyUpdate(worker) };
  toast(message, { action, isPersistent: true });
}

function follow(registration: ServiceWorkerRegistration): void {
  const worker = registration.installing ?? registration.waiting;
  const isUpdate = registration.active !== null;
  const onState = (): void => {
    if (isUpdate && worker?.state === 'installed') offerUpdate(worker);
    if (!isUpdate && worker?.state === 'redundant' && !registration.active) offlineStore.set('failed');
  };
  if (worker) worker.onstatechange = onState;
  onState();
}

/** Stores the app for offline use, and watches for new releases. */
export async function registerServiceWorker(): Promise<void> {
  if (!isAvailable) return;
  if (offlineStore.get() === 'failed') offlineStore.set('storing');
  try {
    void navigator.serviceWorker.ready.then(() => offlineStore.set('ready'));
    const registration = await navigator.serviceWorker.register('./service-worker.js');
    registration.onupdatefound = () => follow(registration);
    follow(registration);
  } catch {
    if (offlineStore.get() !== 'ready') offlineStore.set('failed');
  }
}
