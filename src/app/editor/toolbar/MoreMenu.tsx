import { Copy, Ellipsis, FolderOpen, Plus, RotateCcw, Share2, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { draftMessages } from '../../../messages/drafts.ts';
import { exportMessages } from '../../../messages/editor-export.ts';
import { editorMessages } from '../../../messages/editor.ts';
import { openDraft } from '../../drafts/open-draft.ts';
import { router } from '../../router.tsx';
import { useMessages } from '../../settings/language.ts';
import { useStore } from '../../store.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { Menu, MenuItem, MenuSeparator } from '../../ui/Menu.tsx';
import { attempt } from '../actions.ts';
import type { DraftSession } from '../document/draft-session.ts';
import { NewInstanceDialog } from '../start/NewInstanceDialog.tsx';
import { StartAgainDialog } from '../start/StartAgainDialog.tsx';
import { deleteWithUndo, duplicateDraft } from '../workspace/draft-actions.ts';
import { pickFiles } from '../workspace/files.ts';
import { ShareDialog } from './ShareDialog.tsx';

async function leaveAndDelete(id: string): Promise<void> {
  await router.navigate({ to: '/edit', replace: true });
  await deleteWithUndo(id);
}

export function MoreMenu({ session }: { readonly session: DraftSession }): ReactNode {
  const messages = useMessages(editorMessages);
  const drafts = useMessages(draftMessages);
  const { share } = useMessages(exportMessages);
  const [profile] = useStore(session.document.profiles);
  const [dialog, setDialog] = useState<'share' | 'new' | 'again'>();
  const onClose = (): void => setDialog(undefined);
  return (
    <>
      <IconButton icon={Share2} label={share} onPress={() => setDialog('share')} />
      <Menu trigger={<IconButton icon={Ellipsis} label={messages.more} />}>
        <MenuItem icon={Plus} onAction={() => setDialog('new')}>
          {`${drafts.newInstance}…`}
        </MenuItem>
        <MenuItem icon={FolderOpen} onAction={pickFiles}>
          {drafts.openFile}
        </MenuItem>
        <MenuItem icon={Copy} onAction={() => attempt(duplicateDraft(session.draft).then(({ id }) => openDraft(id)))}>
          {drafts.duplicate}
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={RotateCcw} isDisabled={!profile} onAction={() => setDialog('again')}>
          {messages.startAgain}
        </MenuItem>
        <MenuItem isDanger icon={Trash2} onAction={() => attempt(leaveAndDelete(session.document.draftId))}>
          {drafts.delete}
        </MenuItem>
      </Menu>
      {dialog === 'share' && <ShareDialog draft={session.draft} onClose={onClose} />}
      {dialog === 'new' && <NewInstanceDialog onClose={onClose} />}
      {dialog === 'again' && profile && <StartAgainDialog {...{ session, profile, onClose }} />}
    </>
  );
}
