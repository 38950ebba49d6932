import type { ReactNode } from 'react';
import styles from './Progress.module.css';

interface ProgressProps {
  readonly label: string;
  /** From 0 to 1; left out while the total is unknown. */
  readonly value?: number;
  readonly detail?: string;
}

export function Progress({ label, value, detail }: ProgressProps): ReactNode {
  const percent = value === undefined ? undefined : Math.round(Math.min(value, 1) * 100);
  return (
    <div role="progressbar" aria-label={label} aria-valuenow={percent} className={styles.progress}>
      <span>{label}</span>
      <span className={styles.detail}>{detail}</span>
      <div className={styles.track}>
        {percent === undefined ? (
          <div className={styles.sweep} />
        ) : (
          <div className={styles.fill} style={{ width: `${percent}%` }} />
        )}
      </div>
    </div>
  );
}
