import type { ReactNode } from 'react';
import styles from './Card.module.css';
import { classNames } from './class-names.ts';

interface CardProps {
  readonly title?: ReactNode;
  readonly description?: ReactNode;
  readonly actions?: ReactNode;
  readonly className?: string;
  readonly children?: ReactNode;
}

export function Card({ title, description, actions, className, children }: CardProps): ReactNode {
  return (
    <section className={classNames(styles.card, className)}>
      {title && (
        <div className={styles.header}>
          <div className={styles.heading}>
            <h2>{title}</h2>
            {description && <p className={styles.description}>{description}</p>}
          </div>
          {actions}
        </div>
      )}
      {children}
    </section>
  );
}
