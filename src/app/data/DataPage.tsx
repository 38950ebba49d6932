import { useNavigate, useSearch } from '@tanstack/react-router';
import { ChartLine, FlaskConical, ShieldCheck, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../ui/Badge.tsx';
import { Button } from '../ui/Button.tsx';
import { classNames } from '../ui/class-names.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Progress } from '../ui/Progress.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { useFileDrop } from '../ui/use-file-drop.ts';
import { usePageTitle } from '../ui/use-page-title.ts';
import { Conformance } from './conformance/Conformance.tsx';
import { ProfileForm } from './conformance/ProfileForm.tsx';
import styles from './DataPage.module.css';
import { addFiles } from './files/actions.ts';
import { FileList } from './files/FileList.tsx';
import { Refusals } from './files/Refusals.tsx';
import { ProbeForm } from './probe/ProbeForm.tsx';
import { Results } from './results/Results.tsx';
import { cancelTasks, update, useSession, useTask } from './session.ts';
import { Welcome } from './Welcome.tsx';
import { useWords } from './words.ts';

/** Floats over the page, so that nothing moves when work starts or ends. */
function TaskBar(): ReactNode {
  const words = useWords();
  const task = useTask();
  if (!task) return null;
  const { kind, name, fraction } = task;
  return (
    <div className={styles.task}>
      <Progress
        label={words.tasks[kind](name)}
        value={fraction}
        detail={fraction ? words.percent(Math.round(fraction * 100) / 100) : undefined}
      />
      <Button size="sm" onPress={cancelTasks}>
        {words.cancel}
      </Button>
    </div>
  );
}

function Workspace(): ReactNode {
  const words = useWords();
  const { isDemo, failure, files, result } = useSession();
  const { isOver, dropProps } = useFileDrop(addFiles);
  const navigate = useNavigate({ from: '/data' });
  const { tab: asked } = useSearch({ from: '/data' });
  const isOnlyResources = files.length > 0 && files.every(({ content }) => content.kind === 'resources');
  const tab =
    asked === 'conformance' || (asked !== 'completeness' && isOnlyResources && typeof result?.origin !== 'string')
      ? 'conformance'
      : 'completeness';
  usePageTitle(words.title);
  return (
    <div className={classNames(styles.workspace, isOver && styles.over)} {...dropProps}>
      <h1 className="visually-hidden">{words.title}</h1>
      <Tabs
        label={words.title}
        tabs={[
          { id: 'completeness', label: words.completeness, icon: ChartLine },
          { id: 'conformance', label: words.conformance, icon: ShieldCheck },
        ]}
        value={tab}
        onChange={(chosen) => void navigate({ search: (search) => ({ ...search, tab: chosen }) })}
        actions={
          isDemo && (
            <Badge tone="warning" icon={FlaskConical} className={styles.demo}>
              <span className={styles.wide}>{words.demoBadge}</span>
              <span className={styles.narrow}>{words.demo}</span>
            </Badge>
          )
        }
        className={styles.tabs}
        panelClassName={styles.panes}
      >
        <section aria-label={words.settings} className={classNames(styles.side, 'no-print')}>
          <FileList />
          {tab === 'completeness' ? <ProbeForm /> : <ProfileForm />}
        </section>
        <div className={styles.content}>
          {failure && (
            <Notice
              tone="danger"
              action={
                <IconButton size="sm" icon={X} label={words.dismiss} onPress={() => update({ failure: undefined })} />
              }
            >
              {words.failure(failure)}
            </Notice>
          )}
          <Refusals />
          {tab === 'completeness' ? <Results /> : <Conformance />}
        </div>
      </Tabs>
      <TaskBar />
    </div>
  );
}

export function DataPage(): ReactNode {
  return useSession().isOpen ? <Workspace /> : <Welcome />;
}
