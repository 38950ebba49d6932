import { Link } from '@tanstack/react-router';
import { Redo2, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { draftMessages } from '../../../messages/drafts.ts';
import { editorMessages } from '../../../messages/editor.ts';
import { useMessages } from '../../settings/language.ts';
import { useStore } from '../../store.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { SegmentedControl } from '../../ui/SegmentedControl.tsx';
import { usePageTitle } from '../../ui/use-page-title.ts';
import type { DraftSession } from '../document/draft-session.ts';
import { changeLayout, layoutStore, narrowStore, PANES, shownPanes } from '../layout.ts';
import { useSelected } from '../use-selected.ts';
import { ExportMenu } from './ExportMenu.tsx';
import { MoreMenu } from './MoreMenu.tsx';
import { ProfileMenu } from './ProfileMenu.tsx';
import styles from './Toolbar.module.css';
import { VerdictButton } from './VerdictButton.tsx';

interface Props {
  readonly session: DraftSession;
}

function DraftName({ session }: Props): ReactNode {
  const messages = useMessages(editorMessages);
  const { name } = useStore(session.details);
  // The field may be empty for a moment; the name never is.
  const [typed, setTyped] = useState<string>();
  usePageTitle(name);
  return (
    <span className={styles.name} data-value={typed ?? name}>
      <h1 className="visually-hidden">{name}</h1>
      <input
        aria-label={messages.name}
        value={typed ?? name}
        size={1}
        spellCheck={false}
        onChange={({ target: { value } }) => {
          setTyped(value);
          if (value.trim()) session.change({ name: value.trim() });
        }}
        onBlur={() => setTyped(undefined)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      />
    </span>
  );
}

function SaveState({ session }: Props): ReactNode {
  const messages = useMessages(editorMessages);
  const status = useStore(session.status);
  const isWell = status === 'saved' || status === 'saving';
  return <span className={styles.saved}>{isWell ? messages[status] : messages.notSaved}</span>;
}

function UndoButtons({ session: { document } }: Props): ReactNode {
  const messages = useMessages(editorMessages);
  const canUndo = useSelected(document.state, () => document.history.canUndo);
  const canRedo = useSelected(document.state, () => document.history.canRedo);
  return (
    <span className={styles.undo}>
      <IconButton icon={Undo2} label={messages.undo} isDisabled={!canUndo} onPress={() => document.undo()} />
      <IconButton icon={Redo2} label={messages.redo} isDisabled={!canRedo} onPress={() => document.redo()} />
    </span>
  );
}

function PaneChoice(): ReactNode {
  const messages = useMessages(editorMessages);
  const isNarrow = useStore(narrowStore);
  const wanted = useSelected(layoutStore, ({ panes }) => panes);
  return (
    <SegmentedControl
      label={messages.panes}
      options={PANES.filter((id) => id !== 'both' || !isNarrow).map((id) => ({ id, label: messages[id] }))}
      value={shownPanes(wanted, isNarrow)}
      onChange={(panes) => changeLayout({ panes })}
    />
  );
}

export function Toolbar({ session }: Props): ReactNode {
  const { drafts } = useMessages(draftMessages);
  return (
    <div className={styles.toolbar}>
      <div className={styles.identity}>
        <Link to="/edit" className={styles.back}>
          {drafts}
        </Link>
        <DraftName session={session} />
        <ProfileMenu document={session.document} />
        <VerdictButton document={session.document} />
      </div>
      <div className={styles.tools}>
        <SaveState session={session} />
        <PaneChoice />
        <UndoButtons session={session} />
        <ExportMenu session={session} />
        <MoreMenu session={session} />
      </div>
    </div>
  );
}
