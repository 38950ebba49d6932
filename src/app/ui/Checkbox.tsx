import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Checkbox as AriaCheckbox, type CheckboxProps } from 'react-aria-components';
import styles from './Toggle.module.css';

export function Checkbox({
  children,
  ...rest
}: Omit<CheckboxProps, 'className' | 'children'> & { readonly children?: ReactNode }): ReactNode {
  return (
    <AriaCheckbox className={styles.toggle} {...rest}>
      <span className={styles.box}>
        <Check aria-hidden size={12} />
      </span>
      {children}
    </AriaCheckbox>
  );
}
