import { router } from '../router.tsx';
import { createDraft } from './draft-store.ts';
import type { NewDraft } from './draft.ts';

export function openDraft(id: string, replace = false): Promise<void> {
  return router.navigate({ to: '/edit', search: { draft: id }, replace });
}

/** Saves a text as a new draft and goes to the editor. */
export async function openAsDraft(draft: NewDraft): Promise<void> {
  await openDraft((await createDraft(draft)).id);
}
