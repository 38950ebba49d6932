import type { ReactNode } from 'react';
import { formMessages } from '../../messages/form.ts';
import { useMessages } from '../settings/language.ts';
import marks from './FieldLabel.module.css';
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
        <span aria-hidden title={messages.required} className={marks.required}>
          *
        </span>
      )}
      {isMustSupport && (
        <span aria-hidden title={messages.mustSupport} className={marks.support}>
          S
        </span>
      )}
    </span>
  );
}
