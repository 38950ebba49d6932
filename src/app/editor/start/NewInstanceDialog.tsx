import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { Fill } from '../../../fhir/authoring/example/generate.ts';
import { draftMessages } from '../../../messages/drafts.ts';
import type { ProfileChoice } from '../../../worker/editor/instance.ts';
import { openAsDraft } from '../../drafts/open-draft.ts';
import { useMessages } from '../../settings/language.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { PageSpinner } from '../../ui/Spinner.tsx';
import { FillChoice } from './FillChoice.tsx';
import { generateDraft } from './opening.ts';
import { ProfileSearch } from './ProfileSearch.tsx';
import styles from './start.module.css';

export function NewInstanceDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const messages = useMessages(draftMessages);
  const [fill, setFill] = useState<Fill>('required');
  const { mutate, error, isPending } = useMutation({
    mutationFn: async (profile: ProfileChoice) => openAsDraft(await generateDraft(profile, fill)),
    onSuccess: onClose,
  });
  return (
    <Dialog isWide title={messages.newInstance} onClose={onClose}>
      <FillChoice value={fill} onChange={setFill} />
      {error && <Notice tone="danger">{error.message}</Notice>}
      <ProfileSearch onChoose={(profile) => isPending || mutate(profile)} />
      {isPending && (
        <div className={styles.waiting}>
          <PageSpinner />
        </div>
      )}
    </Dialog>
  );
}
