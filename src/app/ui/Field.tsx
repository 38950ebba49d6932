import type { ReactNode } from 'react';
import { FieldError, Label, Text } from 'react-aria-components';
import styles from './Field.module.css';

/** What every field takes. Without a `label`, give an `aria-label` or `aria-labelledby`. */
export interface FieldProps {
  readonly label?: ReactNode;
  readonly description?: ReactNode;
  /** Shown under the field, which it marks as invalid. */
  readonly error?: string;
  readonly placeholder?: string;
  readonly className?: string;
}

/** The label and help around a control, inside a React Aria field. */
export function FieldParts({
  label,
  description,
  error,
  children,
}: FieldProps & { readonly children: ReactNode }): ReactNode {
  return (
    <>
      {label && <Label className={styles.label}>{label}</Label>}
      {children}
      {description && (
        <Text slot="description" className={styles.description}>
          {description}
        </Text>
      )}
      {error && <FieldError className={styles.error}>{error}</FieldError>}
    </>
  );
}
