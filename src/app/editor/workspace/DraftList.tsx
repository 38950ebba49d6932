import { Copy, Download, Ellipsis, FilePen, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { lastSegment } from '../../../fhir/packages/canonical.ts';
import { draftMessages } from '../../../messages/drafts.ts';
import { editorMessages } from '../../../messages/editor.ts';
import { isStored } from '../../drafts/draft-store.ts';
import { draftHref, type Draft, type DraftSummary } from '../../drafts/draft.ts';
import { useLanguage } from '../../settings/language.ts';
import { Badge } from '../../ui/Badge.tsx';
import { Button } from '../../ui/Button.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { attempt } from '../actions.ts';
import { deleteWithUndo, duplicateDraft, latestDraft } from './draft-actions.ts';
import { downloadDraft } from './files.ts';
import styles from './workspace.module.css';

const withDraft = (id: string, act: (draft: Draft) => unknown) => () =>
  attempt(latestDraft(id).then((draft) => draft && act(draft)));

export function DraftList({ drafts }: { readonly drafts: readonly DraftSummary[] }): ReactNode {
  const language = useLanguage();
  const messages = draftMessages[language];
  const { format } = new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <ul aria-label={messages.drafts} className={styles.drafts}>
      {drafts.map(({ id, name, resourceType, profile, updatedAt }) => (
        <li key={id}>
          <FilePen aria-hidden size={16} />
          <a href={draftHref(id)}>{name}</a>
          <span className={styles.kind}>
            {[...new Set([resourceType, profile && lastSegment(profile.url)])].filter(Boolean).join(' · ')}
          </span>
          {!isStored(id) && <Badge tone="danger">{editorMessages[language].notSaved}</Badge>}
          <time>{format(updatedAt)}</time>
          <Menu trigger={<Button variant="ghost" icon={Ellipsis} aria-label={messages.actions(name)} />}>
            <MenuItem icon={Copy} onAction={withDraft(id, duplicateDraft)}>
              {messages.duplicate}
            </MenuItem>
            <MenuItem icon={Download} onAction={withDraft(id, downloadDraft)}>
              {editorMessages[language].download}
            </MenuItem>
            <MenuItem isDanger icon={Trash2} onAction={() => attempt(deleteWithUndo(id))}>
              {messages.delete}
            </MenuItem>
          </Menu>
        </li>
      ))}
    </ul>
  );
}
