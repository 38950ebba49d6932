import { createStore } from '../store.ts';
import { deleteStored, readStored, readSummaries, writeStored } from './draft-database.ts';
import { editableText, newDraftId, resourceTypeOf, type Draft, type DraftSummary, type NewDraft } from './draft.ts';

export type SaveResult =
  | { readonly outcome: 'saved' | 'full' | 'unavailable'; readonly draft: Draft }
  /** Another tab saved this draft since it was read. Nothing was written. */
  | { readonly outcome: 'conflict' };

export type DraftListener = (id: string, isFromOtherTab: boolean) => void;

/** What the browser refused to store lives here for as long as the page does. */
const unstored = new Map<string, Draft>();
const listeners = new Set<DraftListener>();
const otherTabs = new BroadcastChannel('calque-drafts');
otherTabs.onmessage = ({ data }) => listeners.forEach((listener) => listener(String(data), true));

function announce(id: string): void {
  otherTabs.postMessage(id);
  listeners.forEach((listener) => listener(id, false));
}

export function onDraftChange(listener: DraftListener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export const isStored = (id: string): boolean => !unstored.has(id);
export const hasUnstoredDrafts = (): boolean => unstored.size > 0;

/** Whether the latest list lacks the stored drafts, because the store could not be read. */
export const isListPartial = createStore(false);

/** The latest first. */
export async function listDrafts(): Promise<DraftSummary[]> {
  const stored = await readSummaries().catch(() => undefined);
  isListPartial.set(!stored);
  return [...(stored ?? []).filter(({ id }) => isStored(id)), ...unstored.values()].sort(
    (left, right) => right.updatedAt - left.updatedAt,
  );
}

/** Undefined if there is no such draft. Rejects if the store cannot say. */
export async function readDraft(id: string): Promise<Draft | undefined> {
  return unstored.get(id) ?? readStored(id);
}

/** Saves a draft that was read at its `revision`. It never rejects: the outcome says what became of it. */
export async function saveDraft(edited: Draft, updatedAt = Date.now()): Promise<SaveResult> {
  const draft = { ...edited, updatedAt, resourceType: resourceTypeOf(edited.text) ?? edited.resourceType };
  const saved = { ...draft, revision: draft.revision + 1 };
  let result: SaveResult;
  try {
    const isWritten = await writeStored(saved, draft.revision);
    unstored.delete(draft.id);
    if (!isWritten) return { outcome: 'conflict' };
    result = { outcome: 'saved', draft: saved };
  } catch (error) {
    unstored.set(draft.id, draft);
    const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
    result = { outcome: isFull ? 'full' : 'unavailable', draft };
  }
  announce(draft.id);
  return result;
}

const stemOf = (name: string): string => name.replace(/ \(\d+\)$/, '');

/** A draft of that name, or a numbered copy of it, with the same text and profile. */
export async function findSameDraft({ name, text, profile }: NewDraft): Promise<Draft | undefined> {
  const namesakes = (await listDrafts()).filter(
    (other) =>
      stemOf(other.name) === stemOf(name) &&
      other.profile?.url === profile?.url &&
      other.profile?.packageId === profile?.packageId,
  );
  const drafts = await Promise.all(namesakes.map(({ id }) => readDraft(id).catch(() => undefined)));
  return drafts.find((draft) => draft?.text === editableText(text));
}

/** A name that no other draft has: "Patient", then "Patient (2)". */
export function freeName(wanted: string, taken: ReadonlySet<string>): string {
  const stem = stemOf(wanted);
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${stem} (${number})`;
  return name;
}

/** Always gives a draft that the editor can open, even when the browser refuses to store it. */
export async function createDraft(wanted: NewDraft, updatedAt = Date.now()): Promise<Draft> {
  const { id = newDraftId(), text, profile, notes = [] } = wanted;
  const name = freeName(wanted.name, new Set((await listDrafts()).map((other) => other.name)));
  const result = await saveDraft(
    { id, name, profile, text: editableText(text), notes, updatedAt, revision: 0 },
    updatedAt,
  );
  return result.outcome === 'conflict' ? createDraft({ ...wanted, id: newDraftId() }, updatedAt) : result.draft;
}

export async function deleteDraft(id: string): Promise<void> {
  const wasUnstored = unstored.delete(id);
  await deleteStored(id).catch((error: unknown) => {
    if (!wasUnstored) throw error;
  });
  announce(id);
}
