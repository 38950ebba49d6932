import type { ReactNode } from 'react';
import { Switch as AriaSwitch, type SwitchProps } from 'react-aria-components';
import styles from './Toggle.module.css';

export function Switch({
  children,
  ...rest
}: Omit<SwitchProps, 'className' | 'children'> & { readonly children?: ReactNode }): ReactNode {
  return (
    <AriaSwitch className={styles.toggle} {...rest}>
      <span className={styles.track} />
      {children}
    </AriaSwitch>
  );
}
