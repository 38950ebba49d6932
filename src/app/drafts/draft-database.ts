import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { unlessBlocked } from '../../worker/unless-blocked.ts';
import type { Draft, DraftSummary } from './draft.ts';

const FORMAT_VERSION = 1;

/** Texts are kept apart, so that listing drafts reads none of them. */
interface DraftSchema extends DBSchema {
  summaries: { key: string; value: DraftSummary & { readonly format: number } };
  contents: { key: string; value: Pick<Draft, 'id' | 'text' | 'notes'> };
}

let opening: Promise<IDBPDatabase<DraftSchema>> | undefined;

function connect(): Promise<IDBPDatabase<DraftSchema>> {
  const request = openDB<DraftSchema>('calque-drafts', 1, {
    upgrade(created) {
      created.createObjectStore('summaries', { keyPath: 'id' });
      created.createObjectStore('contents', { keyPath: 'id' });
    },
    blocking() {
      void opening?.then((open) => open.close());
      opening = undefined;
    },
    terminated: () => (opening = undefined),
  });
  // While it is blocked, each call fails at once rather than wait again.
  request.then(
    () => (opening = request),
    () => (opening = undefined),
  );
  return unlessBlocked(request);
}

/** The connection stays open: a closing tab has time for a write, but not for opening a database first. */
const database = (): Promise<IDBPDatabase<DraftSchema>> => (opening ??= connect());

/** Those in a later release's format stay in the store, unseen. */
export async function readSummaries(): Promise<DraftSummary[]> {
  const stored = await (await database()).getAll('summaries');
  return stored.flatMap(({ format, ...summary }) => (format === FORMAT_VERSION ? [summary] : []));
}

export async function readStored(id: string): Promise<Draft | undefined> {
  const transaction = (await database()).transaction(['summaries', 'contents']);
  const [stored, content] = await Promise.all([
    transaction.objectStore('summaries').get(id),
    transaction.objectStore('contents').get(id),
  ]);
  if (!stored || !content) return undefined;
  const { format, ...summary } = stored;
  return format === FORMAT_VERSION ? { ...summary, ...content } : undefined;
}

/** Writes nothing, and returns false, if the stored draft is not at the revision that the writer last saw. */
export async function writeStored({ text, notes, ...summary }: Draft, seenRevision: number): Promise<boolean> {
  const transaction = (await database()).transaction(['summaries', 'contents'], 'readwrite');
  const write = async (): Promise<boolean> => {
    const summaries = transaction.objectStore('summaries');
    const stored = await summaries.get(summary.id);
    if (stored && stored.revision !== seenRevision) return false;
    try {
      await transaction.objectStore('contents').put({ id: summary.id, text, notes });
      await summaries.put({ ...summary, format: FORMAT_VERSION });
    } catch (error) {
      if (!transaction.error) transaction.abort();
      throw error;
    }
    return true;
  };
  const [isWritten] = await Promise.all([write(), transaction.done]);
  return isWritten;
}

export async function deleteStored(id: string): Promise<void> {
  const transaction = (await database()).transaction(['summaries', 'contents'], 'readwrite');
  await Promise.all([
    transaction.objectStore('summaries').delete(id),
    transaction.objectStore('contents').delete(id),
    transaction.done,
  ]);
}
