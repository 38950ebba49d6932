import { editorMessages } from '../../../messages/editor.ts';
import { hasUnstoredDrafts, readDraft } from '../../drafts/draft-store.ts';
import { openDraft } from '../../drafts/open-draft.ts';
import { onBeforeUpdate } from '../../offline/before-update.ts';
import { router } from '../../router.tsx';
import { currentMessages, languageStore } from '../../settings/language.ts';
import { toast } from '../../ui/toast.ts';
import { DraftSession, type SessionEvents } from './draft-session.ts';

/** Sessions outlive the page, so that Undo still works after a look at the profile or at a linked draft. */
const MAX_SESSIONS = 8;

/** The latest last. */
const sessions = new Set<DraftSession>();

const isOnScreen = (id: string): boolean => router.state.location.search.draft === id;

const events: SessionEvents = {
  onAdopt({ document }) {
    if (isOnScreen(document.draftId)) toast(currentMessages(editorMessages).changedElsewhere);
  },
  onFork({ draft }, original) {
    const messages = currentMessages(editorMessages);
    const action = { label: messages.openOther, onAction: () => void openDraft(original.id) };
    toast(messages.forked(original.name, draft.name), { tone: 'warning', isPersistent: true, action });
    if (isOnScreen(original.id)) void openDraft(draft.id, true);
  },
};

export const loadedSession = (id: string | undefined): DraftSession | undefined =>
  [...sessions].find(({ document }) => document.draftId === id);

async function closeSession(session: DraftSession): Promise<void> {
  sessions.delete(session);
  if (session.status.get() !== 'deleted') await session.save();
  session.close();
}

/** Undefined if there is no such draft. */
export async function openSession(id: string): Promise<DraftSession | undefined> {
  const draft = loadedSession(id) ? undefined : await readDraft(id);
  const session = loadedSession(id) ?? (draft && new DraftSession(draft, languageStore.get(), events));
  if (!session) return undefined;
  sessions.delete(session);
  sessions.add(session);
  [...sessions].slice(0, -MAX_SESSIONS).forEach((old) => void closeSession(old));
  return session;
}

const unsaved = (): DraftSession[] =>
  [...sessions].filter(({ status }) => !['saved', 'deleted'].includes(status.get()));

/** Writes what is waiting, so that the store has what the screen has. */
export async function saveSessions(): Promise<void> {
  await Promise.all(unsaved().map((session) => session.save()));
}

document.addEventListener('visibilitychange', () => void saveSessions());
addEventListener('beforeunload', (event) => {
  // The question also gives a waiting write the time to end.
  if (unsaved().length > 0 || hasUnstoredDrafts()) event.preventDefault();
  void saveSessions();
});
onBeforeUpdate(async () => {
  await saveSessions();
  if (unsaved().length > 0 || hasUnstoredDrafts()) throw new Error('A draft is not saved.');
});
