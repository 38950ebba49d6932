import type { LucideIcon } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import { Button as AriaButton, type ButtonProps as AriaButtonProps } from 'react-aria-components';
import styles from './Button.module.css';
import { classNames } from './class-names.ts';

export interface ButtonLook {
  readonly variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  readonly size?: 'sm' | 'md';
  readonly icon?: LucideIcon;
  readonly className?: string;
  readonly children?: ReactNode;
}

export interface ButtonProps extends ButtonLook, Omit<AriaButtonProps, keyof ButtonLook> {
  readonly ref?: Ref<HTMLButtonElement>;
}

/** Dresses a button or a link: its class, and its icon before its text. */
export function withButtonLook<Props extends ButtonLook>({
  variant = 'secondary',
  size = 'md',
  icon: Icon,
  className,
  children,
  ...rest
}: Props): Omit<Props, keyof ButtonLook> & { className: string; children: ReactNode } {
  return {
    ...rest,
    className: classNames(styles.button, styles[variant], styles[size], !children && styles.square, className),
    children: (
      <>
        {Icon && <Icon aria-hidden size={size === 'sm' ? 14 : 16} />}
        {children}
      </>
    ),
  };
}

export function Button(props: ButtonProps): ReactNode {
  return <AriaButton {...withButtonLook(props)} />;
}
