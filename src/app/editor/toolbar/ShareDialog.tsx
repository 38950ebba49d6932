import { Link } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { exportMessages } from '../../../messages/editor-export.ts';
import type { Draft } from '../../drafts/draft.ts';
import { encodeShare } from '../../drafts/share-link.ts';
import { useMessages } from '../../settings/language.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { attempt, copyText } from '../actions.ts';

const LONG_LINK = 8_000;
/** The longest address that Firefox opens. */
const MAX_LINK = 1_000_000;

const isLocalSite = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);

export function ShareDialog({ draft, onClose }: { readonly draft: Draft; readonly onClose: () => void }): ReactNode {
  const messages = useMessages(exportMessages);
  const [link, setLink] = useState('');
  async function copyLink(): Promise<void> {
    const made = `${location.origin}${location.pathname}#/edit?share=${await encodeShare(draft)}`;
    setLink(made);
    if (made.length <= MAX_LINK) await copyText(made);
  }
  const isTooLong = link.length > MAX_LINK;
  const copy = (
    <Button variant="primary" icon={Link} isDisabled={isTooLong} onPress={() => attempt(copyLink())}>
      {link ? messages.copyLink : messages.createLink}
    </Button>
  );
  return (
    <Dialog title={messages.shareTitle} onClose={onClose} actions={copy}>
      <Notice tone="warning" title={messages.shareWarning}>
        {messages.shareHelp}
      </Notice>
      {isTooLong && <Notice tone="danger">{messages.tooLong}</Notice>}
      {link && !isTooLong && (
        <>
          <TextField
            isReadOnly
            isMonospace
            label={messages.link}
            value={link}
            description={isLocalSite ? messages.shareLocal : undefined}
            onFocus={({ target }) => target.select()}
          />
          {link.length > LONG_LINK && <Notice>{messages.longLink(link.length)}</Notice>}
        </>
      )}
    </Dialog>
  );
}
