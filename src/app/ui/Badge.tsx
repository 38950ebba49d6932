import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import styles from './Badge.module.css';
import { classNames } from './class-names.ts';
import tones from './tone.module.css';
import type { Tone } from './tone.ts';

interface BadgeProps extends ComponentProps<'span'> {
  readonly tone?: Tone;
  readonly icon?: LucideIcon;
}

export function Badge({ tone = 'neutral', icon: Icon, className, children, ...rest }: BadgeProps): ReactNode {
  return (
    <span className={classNames(styles.badge, tones[tone], className)} {...rest}>
      {Icon && <Icon aria-hidden size={12} />}
      {children}
    </span>
  );
}
