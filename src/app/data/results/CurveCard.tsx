import { useNavigate, useSearch } from '@tanstack/react-router';
import { type ReactNode, useCallback, useMemo } from 'react';
import type { Line } from '../../../warehouse/results/curves.ts';
import { Button } from '../../ui/Button.tsx';
import { Card } from '../../ui/Card.tsx';
import { SegmentedControl } from '../../ui/SegmentedControl.tsx';
import type { Canvas } from '../charts/canvas.ts';
import { Chart } from '../charts/Chart.tsx';
import { drawNormalised } from '../charts/normalised.ts';
import { SaveChart } from '../charts/SaveChart.tsx';
import { drawTimeline } from '../charts/timeline.ts';
import { update, useSession } from '../session.ts';
import { useWords } from '../words.ts';
import styles from './results.module.css';
import { bundlesOf } from './selection.ts';

export function CurveCard({
  lines,
  kept,
}: {
  readonly lines: readonly Line[];
  readonly kept: readonly Line[];
}): ReactNode {
  const words = useWords();
  const { picked } = useSession();
  const navigate = useNavigate({ from: '/data' });
  const isNormalised = useSearch({ from: '/data' }).view === 'normalised';
  const { bundles, caption } = useMemo(
    () => bundlesOf(picked.length > 0 ? lines.filter(({ id }) => picked.includes(id)) : lines, words),
    [lines, picked, words],
  );
  const timeline = useCallback((canvas: Canvas) => drawTimeline(bundles, canvas), [bundles]);
  const normalised = useCallback((canvas: Canvas) => drawNormalised(kept, canvas), [kept]);
  const [view, title, draw] = isNormalised
    ? (['normalised', words.normalisedTitle, normalised] as const)
    : (['timeline', words.timelineTitle, timeline] as const);
  const isEmpty = isNormalised && kept.length === 0;
  const actions = (
    <>
      {picked.length > 0 && !isNormalised && (
        <Button size="sm" variant="ghost" onPress={() => update({ picked: [] })}>
          {words.showAll}
        </Button>
      )}
      <SegmentedControl
        label={words.chart}
        options={[
          { id: 'timeline', label: words.views.timeline },
          { id: 'normalised', label: words.views.normalised },
        ]}
        value={view}
        onChange={(chosen) => void navigate({ search: (search) => ({ ...search, view: chosen }), replace: true })}
      />
      {!isEmpty && <SaveChart draw={draw} heading={title} fileName={view} width={960} />}
    </>
  );
  return (
    <Card title={title} description={isNormalised ? words.meanOf(kept.length) : caption} actions={actions}>
      {isEmpty ? <p className={styles.emptyChart}>{words.noneKept}</p> : <Chart draw={draw} className={styles.curve} />}
    </Card>
  );
}
