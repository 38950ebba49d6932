import type { ReactNode } from 'react';
import { formMessages } from '../../messages/form.ts';
import { useMessages } from '../settings/language.ts';
import styles from './form.module.css';

export interface FieldLabelProps {
  readonly label: string;
  readonly isRequired: boolean;
  readonly isMustSupport: boolean;
}

export function FieldLabel({ label, isRequired, isMustSupport }: FieldLabelProps): ReactNode {
  const messages = useMessages(formMessages);
  return (
    <span className={styles.label}>
      {label}
      {isRequired && (
        <span aria-hidden title={messages.required} className={styles.required}>
          *
        </span>
      )}
      {isMustSupport && (
        <span aria-hidden title={messages.mustSupport} className={styles.support}>
          S
        </span>
      )}
    </span>
  );
}
