import { type ReactNode, useCallback, useDeferredValue } from 'react';
import { Button } from '../../ui/Button.tsx';
import { Card } from '../../ui/Card.tsx';
import type { Canvas } from '../charts/canvas.ts';
import { Chart } from '../charts/Chart.tsx';
import { drawDensity } from '../charts/density.ts';
import { SaveChart } from '../charts/SaveChart.tsx';
import { update, useSession } from '../session.ts';
import { useWords } from '../words.ts';
import styles from './results.module.css';
import { describeThreshold, positionOf, type Scale } from './scales.ts';

function Threshold({ scale }: { readonly scale: Scale }): ReactNode {
  const words = useWords();
  const { thresholds } = useSession();
  const { column, low, high, step, isUpperBound } = scale;
  const position = positionOf(scale, thresholds);
  const drawn = useDeferredValue(position);
  const draw = useCallback((canvas: Canvas) => drawDensity(scale, drawn, canvas), [scale, drawn]);
  const [name, text] = [words.estimateNames[column], describeThreshold(scale, thresholds, words)];
  const openEnd = isUpperBound ? high : low;
  return (
    <div className={styles.threshold}>
      <div className={styles.thresholdName}>
        <span>{name}</span>
        <span className={position === undefined ? styles.unset : styles.set}>{text}</span>
        <SaveChart draw={draw} heading={words.densityOf(name)} fileName={`density-${column}`} width={480} />
      </div>
      <Chart draw={draw} className={styles.density} />
      <input
        type="range"
        aria-label={name}
        aria-valuetext={text}
        min={low}
        max={high}
        step={step}
        value={position ?? openEnd}
        onChange={({ target: { valueAsNumber: value } }) =>
          update({ thresholds: { ...thresholds, ...(value === openEnd ? { [column]: undefined } : scale.at(value)) } })
        }
      />
    </div>
  );
}

export function ThresholdCard({ scales }: { readonly scales: readonly Scale[] }): ReactNode {
  const words = useWords();
  const toMedians = (): void =>
    update({ thresholds: scales.reduce((all, scale) => ({ ...all, ...scale.at(scale.median) }), {}) });
  const actions = (
    <>
      <Button size="sm" onPress={toMedians}>
        {words.toMedians}
      </Button>
      <Button size="sm" variant="ghost" onPress={() => update({ thresholds: {} })}>
        {words.reset}
      </Button>
    </>
  );
  return (
    <Card title={words.thresholds} description={words.thresholdsHelp} actions={actions}>
      <div className={styles.thresholds}>
        {scales.map((scale) => (
          <Threshold key={scale.column} scale={scale} />
        ))}
      </div>
    </Card>
  );
}
