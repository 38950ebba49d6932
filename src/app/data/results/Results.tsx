import { ChartLine } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { linesOf } from '../../../warehouse/results/curves.ts';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { type Result, useSession, useTask } from '../session.ts';
import { useWords } from '../words.ts';
import { CurveCard } from './CurveCard.tsx';
import { ExportMenu } from './ExportMenu.tsx';
import styles from './results.module.css';
import { scalesOf } from './scales.ts';
import { describeResult, isKept } from './selection.ts';
import { SiteTable } from './SiteTable.tsx';
import { ThresholdCard } from './ThresholdCard.tsx';
import { Toolbar } from './Toolbar.tsx';

function ResultView({ result }: { readonly result: Result }): ReactNode {
  const words = useWords();
  const session = useSession();
  const { filters } = session;
  const thresholds = useDeferredValue(session.thresholds);
  const all = useMemo(() => linesOf(result.predictor, result.estimates), [result]);
  const lines = useMemo(
    () =>
      all.filter(({ key }) =>
        Object.entries(filters).every(([name, value]) => value === undefined || key[name] === value),
      ),
    [all, filters],
  );
  const kept = useMemo(() => lines.filter((line) => isKept(line, thresholds)), [lines, thresholds]);
  const scales = useMemo(() => scalesOf(result.estimates?.model, lines, words), [result, lines, words]);
  return (
    <>
      <div className={styles.title}>
        <h2>{describeResult(result, words)}</h2>
        <ExportMenu shown={{ result, lines, kept, scales }} />
      </div>
      <Toolbar result={result} all={all} />
      {lines.length === 0 ? (
        <Notice>{words.noSeries}</Notice>
      ) : (
        <>
          {result.predictor ? <CurveCard lines={lines} kept={kept} /> : <Notice>{words.noCurves}</Notice>}
          {scales.length > 0 && <ThresholdCard scales={scales} />}
          <SiteTable lines={lines} kept={kept} scales={scales} thresholds={thresholds} />
        </>
      )}
    </>
  );
}

function NoResult(): ReactNode {
  const words = useWords();
  const { files } = useSession();
  const task = useTask();
  if (task) return <EmptyState icon={ChartLine} title={words.tasks[task.kind](task.name)} />;
  return (
    <EmptyState icon={ChartLine} title={words.noResult}>
      {files.length > 0 ? words.noResultHelp : words.noFilesHelp}
    </EmptyState>
  );
}

export function Results(): ReactNode {
  const { result } = useSession();
  return result ? <ResultView result={result} /> : <NoResult />;
}
