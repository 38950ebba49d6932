import { memo, type ReactNode } from 'react';
import { fittedValue } from '../../../warehouse/models/estimates.ts';
import type { Line } from '../../../warehouse/results/curves.ts';
import styles from './Sparkline.module.css';

const [WIDTH, HEIGHT] = [112, 20];

/** A series in a table cell, over the plateau of its model. */
export const Sparkline = memo(function Sparkline({ line: { series, estimate } }: { readonly line: Line }): ReactNode {
  if (!series) return null;
  const top = Math.max(1, ...series.c);
  const points = (values: readonly number[]): string =>
    values
      .map(
        (value, index) =>
          `${((index * WIDTH) / (values.length - 1 || 1)).toFixed(1)},${(HEIGHT * (1 - value / top)).toFixed(1)}`,
      )
      .join(' ');
  const fitted = estimate && points(series.months.map((month) => fittedValue(estimate, month)));
  return (
    <svg aria-hidden width={WIDTH} height={HEIGHT} className={styles.sparkline}>
      {fitted && <polygon points={`0,${HEIGHT} ${fitted} ${WIDTH},${HEIGHT}`} />}
      <polyline points={points(series.c)} />
    </svg>
  );
});
