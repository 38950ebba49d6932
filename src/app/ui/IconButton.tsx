import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, type ButtonProps } from './Button.tsx';
import { Tooltip } from './Tooltip.tsx';

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  readonly icon: LucideIcon;
  /** Both the accessible name and the tooltip. */
  readonly label: string;
}

export function IconButton({ label, variant = 'ghost', ...props }: IconButtonProps): ReactNode {
  return (
    <Tooltip content={label}>
      <Button aria-label={label} variant={variant} {...props} />
    </Tooltip>
  );
}
