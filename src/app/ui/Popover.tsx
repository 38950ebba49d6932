import type { ReactNode } from 'react';
import { Popover as AriaPopover, type PopoverProps } from 'react-aria-components';
import { classNames } from './class-names.ts';
import styles from './Popover.module.css';

export function Popover({
  className,
  ...props
}: Omit<PopoverProps, 'className'> & { readonly className?: string }): ReactNode {
  return (
    <AriaPopover offset={4} placement="bottom start" className={classNames(styles.popover, className)} {...props} />
  );
}
