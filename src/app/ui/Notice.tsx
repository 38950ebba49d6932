import type { ReactNode } from 'react';
import { classNames } from './class-names.ts';
import styles from './Notice.module.css';
import tones from './tone.module.css';
import { STATUS_ICONS, type StatusTone } from './tone.ts';

interface NoticeProps {
  readonly tone?: StatusTone;
  readonly title?: ReactNode;
  readonly action?: ReactNode;
  readonly className?: string;
  readonly children?: ReactNode;
}

export function Notice({ tone = 'info', title, action, className, children }: NoticeProps): ReactNode {
  const Icon = STATUS_ICONS[tone];
  return (
    <div role={tone === 'danger' ? 'alert' : 'note'} className={classNames(styles.notice, tones[tone], className)}>
      <Icon aria-hidden size={16} className={styles.icon} />
      <div className={styles.text}>
        {title && <strong className={styles.title}>{title}</strong>}
        {children}
      </div>
      {action && <div className={styles.action}>{action}</div>}
    </div>
  );
}
