import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  MenuTrigger,
  Separator,
  Text,
  type MenuItemProps as AriaItemProps,
} from 'react-aria-components';
import { classNames } from './class-names.ts';
import styles from './Popover.module.css';
import { Popover } from './Popover.tsx';

interface MenuProps {
  /** A `Button` or an `IconButton`. */
  readonly trigger: ReactNode;
  readonly placement?: 'bottom start' | 'bottom end';
  readonly children: ReactNode;
}

export function Menu({ trigger, placement = 'bottom end', children }: MenuProps): ReactNode {
  return (
    <MenuTrigger>
      {trigger}
      <Popover placement={placement}>
        <AriaMenu className={styles.list}>{children}</AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}

interface MenuItemProps extends Omit<AriaItemProps, 'className' | 'children'> {
  readonly icon?: LucideIcon;
  readonly description?: string;
  readonly isDanger?: boolean;
  readonly children: string;
}

export function MenuItem({ icon: Icon, description, isDanger, children, ...rest }: MenuItemProps): ReactNode {
  return (
    <AriaMenuItem textValue={children} className={classNames(styles.item, isDanger && styles.danger)} {...rest}>
      {Icon && <Icon aria-hidden size={15} />}
      <span className={styles.text}>
        <Text slot="label">{children}</Text>
        {description && (
          <Text slot="description" className={styles.detail}>
            {description}
          </Text>
        )}
      </span>
    </AriaMenuItem>
  );
}

export function MenuSeparator(): ReactNode {
  return <Separator className={styles.separator} />;
}
