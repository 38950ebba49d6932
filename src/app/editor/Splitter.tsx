import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { boundedShare, SHARE } from './layout.ts';
import styles from './Workbench.module.css';

interface SplitterProps {
  readonly label: string;
  readonly orientation: 'vertical' | 'horizontal';
  /** The share of the parent that lies before it, in percent. */
  readonly value: number;
  readonly onChange: (value: number) => void;
}

const KEY_STEPS: Readonly<Record<string, number>> = { ArrowLeft: -5, ArrowUp: -5, ArrowRight: 5, ArrowDown: 5 };

export function Splitter({ label, orientation, value, onChange }: SplitterProps): ReactNode {
  function onPointerMove({ currentTarget, pointerId, clientX, clientY }: PointerEvent<HTMLElement>): void {
    if (!currentTarget.hasPointerCapture(pointerId) || !currentTarget.parentElement) return;
    const { left, top, width, height } = currentTarget.parentElement.getBoundingClientRect();
    onChange(boundedShare(100 * (orientation === 'vertical' ? (clientX - left) / width : (clientY - top) / height)));
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    onChange(boundedShare(value + step));
  }
  return (
    <div
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuenow={Math.round(value)}
      aria-valuemin={SHARE.min}
      aria-valuemax={SHARE.max}
      className={styles.splitter}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
    />
  );
}
