import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { Fill } from '../../../fhir/authoring/example/generate.ts';
import { editorMessages } from '../../../messages/editor.ts';
import type { AppliedProfile } from '../../../worker/editor/report.ts';
import { useMessages } from '../../settings/language.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Notice } from '../../ui/Notice.tsx';
import type { DraftSession } from '../document/draft-session.ts';
import { FillChoice } from './FillChoice.tsx';
import { generateDraft } from './opening.ts';

interface StartAgainDialogProps {
  readonly session: DraftSession;
  readonly profile: AppliedProfile;
  readonly onClose: () => void;
}

export function StartAgainDialog({ session, profile, onClose }: StartAgainDialogProps): ReactNode {
  const messages = useMessages(editorMessages);
  const [fill, setFill] = useState<Fill>('required');
  const { mutate, error, isPending } = useMutation({
    mutationFn: () => generateDraft(profile, fill),
    onSuccess({ text, notes = [] }) {
      session.change({ notes });
      session.document.edit(text);
      onClose();
    },
  });
  const replace = (
    <Button variant="primary" isPending={isPending} onPress={() => mutate()}>
      {messages.replace}
    </Button>
  );
  return (
    <Dialog title={messages.startAgainFrom(profile.name)} onClose={onClose} actions={replace}>
      <FillChoice value={fill} onChange={setFill} />
      <Notice tone={error ? 'danger' : 'info'}>{error?.message ?? messages.startAgainHelp}</Notice>
    </Dialog>
  );
}
