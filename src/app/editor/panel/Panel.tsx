import { ChevronDown, ChevronUp } from 'lucide-react';
import { memo, useState, type ReactNode } from 'react';
import type { Issue } from '../../../fhir/issue.ts';
import { panelMessages } from '../../../messages/editor-panel.ts';
import { usePart } from '../../use-part.ts';
import { useMessages } from '../../settings/language.ts';
import { useStore } from '../../store.ts';
import { Failure } from '../../ui/Failure.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { PageSpinner } from '../../ui/Spinner.tsx';
import { Tabs } from '../../ui/Tabs.tsx';
import type { DraftSession } from '../document/draft-session.ts';
import { changeLayout, panelTabStore, showPanel } from '../layout.ts';
import { Console, type ConsoleInput } from './Console.tsx';
import styles from './Panel.module.css';
import { Problems } from './Problems.tsx';

function LazyCoverage({ document }: Pick<DraftSession, 'document'>): ReactNode {
  const { data: loaded, error, refetch } = usePart('coverage-view', () => import('./Coverage.tsx'));
  if (error) return <Failure error={error} onRetry={refetch} className={styles.notice} />;
  return loaded ? <loaded.Coverage document={document} /> : <PageSpinner />;
}

const TABS = ['problems', 'coverage', 'console'] as const;

interface PanelProps {
  readonly session: DraftSession;
  readonly isOpen: boolean;
}

export const Panel = memo(function Panel({ session, isOpen }: PanelProps): ReactNode {
  const { document } = session;
  const messages = useMessages(panelMessages);
  const tab = useStore(panelTabStore);
  const [input, setInput] = useState<ConsoleInput>({ expression: '' });
  function tryInvariant({ params, pointer, location }: Issue): void {
    setInput({
      expression: String(params.expression),
      context: pointer.length > 0 ? { pointer, location } : undefined,
    });
    showPanel('console');
  }
  const views = {
    problems: <Problems session={session} onTry={tryInvariant} />,
    coverage: <LazyCoverage document={document} />,
    console: <Console document={document} input={input} onChange={setInput} />,
  };
  const toggle = (
    <IconButton
      size="sm"
      icon={isOpen ? ChevronDown : ChevronUp}
      label={isOpen ? messages.collapse : messages.expand}
      className={styles.toggle}
      onPress={() => changeLayout({ isPanelOpen: !isOpen })}
    />
  );
  return (
    <Tabs
      label={messages.panel}
      tabs={TABS.map((id) => ({ id, label: messages[id] }))}
      value={tab}
      onChange={showPanel}
      actions={toggle}
      className={styles.panel}
      panelClassName={styles.view}
    >
      {isOpen && views[tab]}
    </Tabs>
  );
});
