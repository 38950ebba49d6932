import type { ReactNode } from 'react';
import { editorMessages } from '../../messages/editor.ts';
import { useMessages } from '../settings/language.ts';
import { useStore } from '../store.ts';
import { classNames } from '../ui/class-names.ts';
import type { DraftSession } from './document/draft-session.ts';
import { FormPane } from './FormPane.tsx';
import { changeLayout, layoutStore, narrowStore, shownPanes } from './layout.ts';
import { Splitter } from './Splitter.tsx';
import { TextPane } from './text/TextPane.tsx';
import { useChecking } from './use-checking.ts';
import styles from './Workbench.module.css';

/** One open draft: toolbar, form and text, and the results below. */
export function Workbench({ session }: { readonly session: DraftSession }): ReactNode {
  const { document } = session;
  const messages = useMessages(editorMessages);
  const { panes: wanted, formWidth } = useStore(layoutStore);
  const panes = shownPanes(wanted, useStore(narrowStore));
  const result = useStore(document.result);
  useChecking(session);
  return (
    <div className={styles.workbench}>
      <div className={styles.panes}>
        <section
          aria-label={messages.form}
          className={classNames(styles.pane, styles.form)}
          style={{ flexGrow: formWidth }}
        >
          <FormPane document={document} />
        </section>
        {panes === 'both' && (
          <Splitter
            label={messages.resizePanes}
            orientation="vertical"
            value={formWidth}
            onChange={(share) => changeLayout({ formWidth: share })}
          />
        )}
        <section aria-label={messages.text} className={styles.pane} style={{ flexGrow: 100 - formWidth }}>
          <TextPane document={document} />
        </section>
      </div>
      <p role="status" aria-label="Verdict">
        {result?.verdict}
      </p>
    </div>
  );
}
