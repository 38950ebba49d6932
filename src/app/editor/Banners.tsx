import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { editorMessages } from '../../messages/editor.ts';
import { engine } from '../engine/engine.ts';
import { useMessages } from '../settings/language.ts';
import { useStore } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import type { DraftSession } from './document/draft-session.ts';
import type { EditorDocument } from './document/editor-document.ts';
import { useSelected } from './use-selected.ts';
import styles from './Workbench.module.css';
import { downloadDraft } from './workspace/files.ts';

/** A suggestion validates the text against each candidate: for a larger text, the user asks for it. */
const MAX_SUGGESTED_LENGTH = 100_000;

export function StorageBanner({ session }: { readonly session: DraftSession }): ReactNode {
  const messages = useMessages(editorMessages);
  const status = useStore(session.status);
  if (status === 'saved' || status === 'saving') return null;
  const actions = (
    <>
      <Button size="sm" variant="primary" onPress={() => downloadDraft(session.draft)}>
        {messages.download}
      </Button>
      <Button size="sm" onPress={() => void session.save()}>
        {status === 'deleted' ? messages.keep : messages.saveAgain}
      </Button>
    </>
  );
  return (
    <Notice tone="danger" className={styles.banner} action={actions}>
      <strong>{messages[status]}</strong> {messages.unsavedHelp}
    </Notice>
  );
}

/** Offers the profile that an instance plainly follows, when it names none. */
export function SuggestionBanner({ document }: { readonly document: EditorDocument }): ReactNode {
  const messages = useMessages(editorMessages);
  const profiles = useStore(document.profiles);
  const isCandidate = useSelected(
    document.state,
    ({ profile, text }) => !profile && text.includes(':') && text.length < MAX_SUGGESTED_LENGTH,
  );
  const isChecked = useSelected(document.result, (result) => result !== undefined);
  const [isDismissed, setDismissed] = useState(false);
  const isWanted = isCandidate && !isDismissed && !profiles.some(({ isProfile }) => isProfile);
  const { data: [best] = [] } = useQuery({
    queryKey: ['editor', 'suggestion', document.draftId, profiles],
    queryFn: () => engine.suggestProfiles(document.text),
    enabled: isWanted && isChecked,
    gcTime: 0,
  });
  // Without a type, nothing can be checked, so any fit is worth offering.
  if (!isWanted || !best || (profiles.length > 0 && best.matches <= best.errors)) return null;
  const { url, packageId, name } = best;
  const actions = (
    <>
      <Button size="sm" onPress={() => document.setProfile({ url, packageId })}>
        {messages.apply}
      </Button>
      <Button size="sm" variant="ghost" onPress={() => setDismissed(true)}>
        {messages.dismiss}
      </Button>
    </>
  );
  return (
    <Notice className={styles.banner} action={actions}>
      {messages.suggested(name)}
    </Notice>
  );
}
