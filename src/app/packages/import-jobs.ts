import { messageOf } from '../../fhir/issue.ts';
import type { PackageContents } from '../../fhir/packages/package.ts';
import { packageMessages } from '../../messages/packages.ts';
import type { AddedPackage, ImportProgress, OnProgress } from '../../worker/package-import.ts';
import { engineWithin } from '../engine/engine.ts';
import { currentMessages } from '../settings/language.ts';
import { settingsStore } from '../settings/settings.ts';
import { createStore } from '../store.ts';
import type { PickedFile } from '../ui/dropped-files.ts';
import { toast, toastWithUndo } from '../ui/toast.ts';
import { announcePackageChange } from './library-changes.ts';

export interface ImportJob {
  readonly name: string;
  readonly controller: AbortController;
  readonly progress: ImportProgress;
  /** Why it failed, for a job that stays on screen to say so. */
  readonly failure?: string;
}

type Import = (onProgress: OnProgress, signal: AbortSignal) => Promise<AddedPackage[]>;

/** Kept outside the pages, so that an import carries on while the user looks elsewhere. */
export const importJobs = createStore<readonly ImportJob[]>([]);

/** Saving a very large package holds the worker's thread for a while. */
const patientEngine = engineWithin(120);

function changeJob(controller: AbortController, change: Partial<ImportJob>): void {
  importJobs.set(importJobs.get().map((job) => (job.controller === controller ? { ...job, ...change } : job)));
}

export function dismissJob(controller: AbortController): void {
  importJobs.set(importJobs.get().filter((job) => job.controller !== controller));
}

async function announce({ id, storeFailure }: AddedPackage): Promise<void> {
  await announcePackageChange(id);
  const messages = currentMessages(packageMessages);
  if (storeFailure === undefined) toast(messages.added(id), { tone: 'success' });
  else toast(messages.notStored(id, storeFailure), { tone: 'warning', isPersistent: true });
}

async function runJob(
  name: string,
  stage: ImportProgress['stage'],
  work: Import,
  onFailure?: (failure: string) => void,
): Promise<AddedPackage[]> {
  const controller = new AbortController();
  const others = importJobs.get().filter((job) => job.name !== name || job.failure === undefined);
  importJobs.set([...others, { name, controller, progress: { stage, done: 0, total: undefined } }]);
  try {
    const added = await work((progress) => changeJob(controller, { progress }), controller.signal);
    await Promise.all(added.map(announce));
    dismissJob(controller);
    return added;
  } catch (error) {
    const failure = messageOf(error);
    if (controller.signal.aborted || onFailure) dismissJob(controller);
    else changeJob(controller, { failure });
    if (!controller.signal.aborted) onFailure?.(failure);
    return [];
  }
}

/** Adds what the user dropped or picked, which may be several packages. Returns the ids of those that loaded. */
export async function addFiles(files: readonly PickedFile[]): Promise<string[]> {
  const ids: string[] = [];
  // Each archive is a job of its own, so that a bad one does not take the others with it.
  const isArchive = ({ path }: PickedFile): boolean => /^[^/]+\.(tgz|gz|tar|zip)$/i.test(path);
  const groups = [...files.filter(isArchive).map((file) => [file]), files.filter((file) => !isArchive(file))];
  for (const group of groups) {
    const [first, ...others] = new Set(group.map(({ path }) => path.split('/')[0]));
    if (first === undefined) continue;
    const name = others.length === 0 ? first : currentMessages(packageMessages).files(group.length);
    const added = await runJob(name, 'read', (...watch) => patientEngine.addPackageFiles(group, ...watch));
    ids.push(...added.map(({ id }) => id));
  }
  return ids;
}

interface RegistryOptions {
  readonly withDependencies?: boolean;
  /** Given where the list of jobs is not on screen to show a failure. */
  readonly onFailure?: (failure: string) => void;
}

/** `reference` is `name#version`, or a name for its latest version. */
export async function addFromRegistry(reference: string, options: RegistryOptions = {}): Promise<void> {
  const { registryUrl } = settingsStore.get();
  // A set visits what is added to it along the way, once each: a circle of dependencies ends.
  const wanted = new Set([reference]);
  for (const next of wanted) {
    const download: Import = (...watch) => patientEngine.addRegistryPackage(registryUrl, next, ...watch);
    const added = await runJob(next, 'download', download, options.onFailure);
    if (options.withDependencies)
      added.flatMap(({ missing }) => missing).forEach((dependency) => wanted.add(dependency));
  }
}

async function restorePackage(id: string, contents: PackageContents): Promise<void> {
  await runJob(id, 'save', async () => [await patientEngine.addPackageContents(contents)]);
}

export async function removePackage(id: string): Promise<void> {
  const messages = currentMessages(packageMessages);
  try {
    const removed = await patientEngine.removePackage(id);
    await announcePackageChange(id);
    if (removed) toastWithUndo(messages.removed(id), () => void restorePackage(id, removed));
    else toast(messages.removed(id));
  } catch (error) {
    toast(messages.notRemoved(id, messageOf(error)), { tone: 'danger' });
  }
}
