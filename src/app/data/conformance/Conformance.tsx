import { useNavigate } from '@tanstack/react-router';
import { ChartLine, FileX, ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ConformanceReport } from '../../../warehouse/conformance/check.ts';
import { Button } from '../../ui/Button.tsx';
import { Card } from '../../ui/Card.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { STATUS_ICONS } from '../../ui/tone.ts';
import { BadLineList } from '../files/BadLineList.tsx';
import { followOverTime } from '../probe/actions.ts';
import results from '../results/results.module.css';
import { useSession, useTask } from '../session.ts';
import { useWords } from '../words.ts';
import { resourceCounts } from './actions.ts';
import { CauseList } from './CauseList.tsx';
import styles from './conformance.module.css';
import { ConformanceExport } from './ConformanceExport.tsx';
import { FillTable } from './FillTable.tsx';

const VERDICTS = [
  { verdict: 'valid', tone: 'success' },
  { verdict: 'incomplete', tone: 'info' },
  { verdict: 'invalid', tone: 'danger' },
] as const;

function Summary({ report: { verdicts, resources, badLines } }: { readonly report: ConformanceReport }): ReactNode {
  const words = useWords();
  return (
    <Card>
      <dl className={styles.figures}>
        {VERDICTS.map(({ verdict, tone }) => {
          const Icon = STATUS_ICONS[tone];
          return (
            <div key={verdict}>
              <dt>
                <Icon aria-hidden size={14} className={styles[tone]} /> {words.verdicts[verdict]}
              </dt>
              <dd>
                {words.number(verdicts[verdict])} <span>{words.percent(verdicts[verdict] / (resources || 1))}</span>
              </dd>
            </div>
          );
        })}
        <div>
          <dt>
            <FileX aria-hidden size={14} className={styles.warning} /> {words.unreadLines}
          </dt>
          <dd>{words.number(badLines.count)}</dd>
        </div>
      </dl>
      <div aria-hidden className={styles.split}>
        {VERDICTS.map(
          ({ verdict, tone }) =>
            verdicts[verdict] > 0 && (
              <span key={verdict} className={styles[tone]} style={{ flexGrow: verdicts[verdict] }} />
            ),
        )}
      </div>
      {badLines.count > 0 && <BadLineList badLines={badLines} help={words.notResources} />}
    </Card>
  );
}

export function Conformance(): ReactNode {
  const words = useWords();
  const { report, files } = useSession();
  const task = useTask();
  const navigate = useNavigate({ from: '/data' });
  const follow = (element?: string): void => {
    followOverTime(element);
    void navigate({ search: (search) => ({ ...search, tab: 'completeness' }) });
  };
  if (!report) {
    const { total } = resourceCounts(files);
    if (task) return <EmptyState icon={ShieldCheck} title={words.tasks[task.kind](task.name)} />;
    return (
      <EmptyState icon={ShieldCheck} title={total > 0 ? words.notChecked : words.noResources}>
        {total > 0 ? words.notCheckedHelp(total) : words.noResourcesHelp}
      </EmptyState>
    );
  }
  return (
    <>
      <div className={results.title}>
        <h2>{words.checked(report.resources)}</h2>
        <Button icon={ChartLine} className="no-print" onPress={() => follow()}>
          {words.overTime}
        </Button>
        <ConformanceExport report={report} />
      </div>
      <Summary report={report} />
      <CauseList report={report} />
      <FillTable profiles={report.profiles.filter(({ profile }) => profile)} onFollow={follow} />
    </>
  );
}
