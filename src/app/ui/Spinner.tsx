import type { ReactNode } from 'react';
import { uiMessages } from '../../messages/ui.ts';
import { useMessages } from '../settings/language.ts';
import styles from './Spinner.module.css';

export function Spinner({ label }: { readonly label?: string }): ReactNode {
  const { loading } = useMessages(uiMessages);
  return <span role="progressbar" aria-label={label ?? loading} className={styles.spinner} />;
}

/** Fills its container, and shows only if the wait is long enough to notice. */
export function PageSpinner(): ReactNode {
  return (
    <div className={styles.page}>
      <Spinner />
    </div>
  );
}
