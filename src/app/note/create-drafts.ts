import { noteMessages } from '../../messages/note.ts';
import type { ConditionContext } from '../../notes/condition.ts';
import { oneLine } from '../../notes/text/folding.ts';
import type { Definition } from '../../worker/note-reading.ts';
import { createDraft } from '../drafts/draft-store.ts';
import { openDraft } from '../drafts/open-draft.ts';
import { engine } from '../engine/engine.ts';
import { currentMessages } from '../settings/language.ts';
import { toast } from '../ui/toast.ts';
import { correct, type Mention } from './mentions.ts';

/** Stores a Condition for each mention, and opens the first. */
export async function createDrafts(
  mentions: readonly Mention[],
  { url, packageId }: Definition,
  context: ConditionContext,
): Promise<void> {
  const profile = { url, packageId };
  const conditions = await engine.draftConditions(
    profile,
    mentions.map(({ finding }) => finding),
    context,
  );
  const now = Date.now();
  let firstId: string | undefined;
  for (const [at, { key, match }] of mentions.entries()) {
    // Drafts are listed latest first, and these should read in the note's order.
    const { id } = await createDraft(
      { name: oneLine(match.text), text: conditions[at]?.text ?? '', profile },
      now - at,
    );
    correct([key], { draftId: id, isTicked: false });
    firstId ??= id;
  }
  const messages = currentMessages(noteMessages);
  const leftOut = [...new Set(conditions.flatMap((condition) => condition.leftOut))];
  if (leftOut.length > 0) toast(messages.leftOut(leftOut.join(', ')), { tone: 'warning', isPersistent: true });
  toast(messages.created(mentions.length), { tone: 'success' });
  if (firstId) await openDraft(firstId);
}
