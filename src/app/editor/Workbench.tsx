import { OctagonX } from 'lucide-react';
import { memo, useState, type MouseEvent, type ReactNode } from 'react';
import { editorMessages } from '../../messages/editor.ts';
import { useMessages } from '../settings/language.ts';
import { useStore } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { classNames } from '../ui/class-names.ts';
import { EmptyState } from '../ui/EmptyState.tsx';
import { PageSpinner } from '../ui/Spinner.tsx';
import { useFileDrop } from '../ui/use-file-drop.ts';
import { attempt } from './actions.ts';
import { StorageBanner, SuggestionBanner } from './Banners.tsx';
import type { DraftSession } from './document/draft-session.ts';
import type { EditorDocument } from './document/editor-document.ts';
import { FormPane } from './FormPane.tsx';
import { changeLayout, layoutStore, narrowStore, panelTabStore, shownPanes, showPanel } from './layout.ts';
import { Panel } from './panel/Panel.tsx';
import { Splitter } from './Splitter.tsx';
import { TextPane } from './text/TextPane.tsx';
import { Toolbar } from './toolbar/Toolbar.tsx';
import { useChecking } from './use-checking.ts';
import { useSelected } from './use-selected.ts';
import { useShortcuts } from './use-shortcuts.ts';
import styles from './Workbench.module.css';
import { openFiles } from './workspace/files.ts';

/** The form waits for a check to succeed, so that it does not hand the engine a text that stops it. */
const Form = memo(function Form({ document }: { readonly document: EditorDocument }): ReactNode {
  const { formWaits, seeWhy } = useMessages(editorMessages);
  const hasResult = useSelected(document.result, (result) => result !== undefined);
  const hasFailed = useStore(document.failure) !== undefined;
  const [isShown, setShown] = useState(false);
  if (isShown ? hasFailed : hasResult && !hasFailed) setShown(!isShown);
  if (hasFailed) {
    return (
      <EmptyState
        icon={OctagonX}
        title={formWaits}
        action={<Button onPress={() => showPanel('problems')}>{seeWhy}</Button>}
      />
    );
  }
  return isShown ? <FormPane document={document} /> : <PageSpinner />;
});

/** The tab that is already selected reports no change, yet a click on it must open a closed panel. */
function openOnTab({ target }: MouseEvent): void {
  if (target instanceof Element && target.closest('[role=tab]')) changeLayout({ isPanelOpen: true });
}

/** One open draft: the toolbar, the form and the text, and the results below. */
export function Workbench({ session }: { readonly session: DraftSession }): ReactNode {
  const { document } = session;
  const messages = useMessages(editorMessages);
  const heightSetting = useStore(panelTabStore) === 'coverage' ? 'panesHeightOverTable' : 'panesHeight';
  const { panes: wanted, formWidth, [heightSetting]: panesHeight, isPanelOpen } = useStore(layoutStore);
  const panes = shownPanes(wanted, useStore(narrowStore));
  const { isOver, dropProps } = useFileDrop((files) => attempt(openFiles(files)));
  useChecking(session);
  useShortcuts(session);
  return (
    <div className={classNames(styles.workbench, isOver && styles.over)} {...dropProps}>
      <Toolbar session={session} />
      <StorageBanner session={session} />
      <SuggestionBanner document={document} />
      <div className={styles.body}>
        <div className={styles.panes} style={{ flexGrow: panesHeight }}>
          {panes !== 'text' && (
            <section
              data-instance
              aria-label={messages.form}
              className={classNames(styles.pane, styles.form)}
              style={{ flexGrow: formWidth }}
            >
              <Form document={document} />
            </section>
          )}
          {panes === 'both' && (
            <Splitter
              label={messages.resizePanes}
              orientation="vertical"
              value={formWidth}
              onChange={(share) => changeLayout({ formWidth: share })}
            />
          )}
          {panes !== 'form' && (
            <section aria-label={messages.text} className={styles.pane} style={{ flexGrow: 100 - formWidth }}>
              <TextPane document={document} />
            </section>
          )}
        </div>
        <Splitter
          label={messages.resizePanel}
          orientation="horizontal"
          value={panesHeight}
          onChange={(share) => changeLayout({ [heightSetting]: share, isPanelOpen: true })}
        />
        <div
          className={styles.pane}
          style={{ flex: isPanelOpen ? `${100 - panesHeight} 1 0` : 'none' }}
          onClick={openOnTab}
        >
          <Panel session={session} isOpen={isPanelOpen} />
        </div>
      </div>
    </div>
  );
}
