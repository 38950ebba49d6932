import { Braces, ClipboardCopy, CodeXml, Download, FileCheck, FileText, Workflow } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatOf } from '../../../fhir/formats/decode.ts';
import { exportMessages } from '../../../messages/editor-export.ts';
import type { ExportKind } from '../../../worker/editor/texts.ts';
import { readAllDrafts } from '../../drafts/workspace.ts';
import { currentMessages, useMessages } from '../../settings/language.ts';
import { Button } from '../../ui/Button.tsx';
import { download } from '../../ui/download.ts';
import { Menu, MenuItem, MenuSeparator } from '../../ui/Menu.tsx';
import { toast } from '../../ui/toast.ts';
import { attempt, copyText, patientEngine } from '../actions.ts';
import type { DraftSession } from '../document/draft-session.ts';
import { saveSessions } from '../document/sessions.ts';
import { checkOptions } from '../use-checking.ts';
import { downloadDraft, fileNameOf } from '../workspace/files.ts';
import styles from './Toolbar.module.css';

async function exportAs(session: DraftSession, kind: ExportKind): Promise<void> {
  const { draft, document } = session;
  // In its own syntax the text goes out as it is, faults and all.
  if (kind === formatOf(draft.text)) return downloadDraft(draft);
  const text = await patientEngine.exportAs(document.state.get(), kind, checkOptions(session));
  if (kind === 'fsh') download(fileNameOf(draft.name, 'fsh'), text);
  else downloadDraft({ name: kind === 'outcome' ? `${draft.name}.outcome` : draft.name, text });
}

async function exportTransaction({ draft }: DraftSession): Promise<void> {
  await saveSessions();
  const others = (await readAllDrafts()).map(({ id, name, text }) => ({ uuid: id, name, text }));
  const first = { uuid: draft.id, name: draft.name, text: draft.text };
  const { text, included, unresolved } = await patientEngine.transactionOf(first, others);
  downloadDraft({ name: `${draft.name}.transaction`, text });
  const messages = currentMessages(exportMessages);
  const done = messages.transactionDone(included.length);
  if (unresolved.length === 0) toast(done, { tone: 'success' });
  else toast(`${done} ${messages.unresolved(unresolved.join(', '))}`, { tone: 'warning', isPersistent: true });
}

export function ExportMenu({ session }: { readonly session: DraftSession }): ReactNode {
  const messages = useMessages(exportMessages);
  const save = (kind: ExportKind) => () => attempt(exportAs(session, kind));
  const trigger = (
    <Button icon={Download}>
      <span className={styles.optional}>{messages.export}</span>
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuItem icon={Braces} onAction={save('json')}>
        {messages.json}
      </MenuItem>
      <MenuItem icon={CodeXml} onAction={save('xml')}>
        {messages.xml}
      </MenuItem>
      <MenuItem icon={FileText} description={messages.fshHelp} onAction={save('fsh')}>
        {messages.fsh}
      </MenuItem>
      <MenuItem
        icon={Workflow}
        description={messages.transactionHelp}
        onAction={() => attempt(exportTransaction(session))}
      >
        {messages.transaction}
      </MenuItem>
      <MenuItem icon={FileCheck} description={messages.outcomeHelp} onAction={save('outcome')}>
        {messages.outcome}
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={ClipboardCopy} onAction={() => void copyText(session.document.text)}>
        {messages.copy}
      </MenuItem>
    </Menu>
  );
}
