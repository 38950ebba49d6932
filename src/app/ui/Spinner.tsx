import { useEffect, useState, type ReactNode } from 'react';
import { uiMessages } from '../../messages/ui.ts';
import { useMessages } from '../settings/language.ts';
import { ReloadButton } from './ReloadButton.tsx';
import styles from './Spinner.module.css';

export function Spinner({ label }: { readonly label?: string }): ReactNode {
  const { loading } = useMessages(uiMessages);
  return <span role="progressbar" aria-label={label ?? loading} className={styles.spinner} />;
}

/** A script whose download stalls never fails, so a long wait must offer its own way out. */
export const SLOW_MS = 15_000;

/** Fills its container, and shows only if the wait is long enough to notice. */
export function PageSpinner(): ReactNode {
  const { slow } = useMessages(uiMessages);
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), SLOW_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    <div className={styles.page}>
      <Spinner />
      {isSlow && (
        <>
          <p role="status">{slow}</p>
          <ReloadButton />
        </>
      )}
    </div>
  );
}
