import { draftMessages } from '../../../messages/drafts.ts';
import { createDraft, deleteDraft, readDraft } from '../../drafts/draft-store.ts';
import type { Draft } from '../../drafts/draft.ts';
import { currentMessages } from '../../settings/language.ts';
import { toastWithUndo } from '../../ui/toast.ts';
import { saveSessions } from '../document/sessions.ts';

export async function latestDraft(id: string): Promise<Draft | undefined> {
  await saveSessions();
  return readDraft(id);
}

export const duplicateDraft = ({ name, text, profile, notes }: Draft): Promise<Draft> =>
  createDraft({ name, text, profile, notes });

export async function deleteWithUndo(id: string): Promise<void> {
  const draft = await latestDraft(id);
  if (!draft) return;
  await deleteDraft(id);
  toastWithUndo(currentMessages(draftMessages).deleted(draft.name), () => void createDraft(draft, draft.updatedAt));
}
