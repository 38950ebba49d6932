import { ChevronDown } from 'lucide-react';
import { useEffect, useRef, useState, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react';
import { classNames } from '../../ui/class-names.ts';
import fields from '../../ui/Field.module.css';
import { Popover } from '../../ui/Popover.tsx';
import type { OptionSearch } from './options.ts';
import { OptionSearchList } from './OptionSearchList.tsx';
import styles from './Picker.module.css';

interface PickerProps extends ComponentProps<'button'> {
  /** What the search box asks for. */
  readonly prompt: string;
  readonly search: OptionSearch;
  /** Delete and Backspace call it. */
  readonly onClear?: () => void;
  /** Looks like a field, and shows its value, unless it is a plain button. */
  readonly isButton?: boolean;
}

/** A button that opens a searchable list; typing on it starts the search. Closed, it is only a button. */
export function Picker({ prompt, search, onClear, isButton, className, children, ...rest }: PickerProps): ReactNode {
  const trigger = useRef<HTMLButtonElement>(null);
  const [filter, setFilter] = useState<string>();
  const isOpen = filter !== undefined;

  const close = (): void => setFilter(undefined);
  const wasOpen = useRef(false);
  useEffect(() => {
    // The popover would give the focus back a frame later, and keys typed until then would be lost.
    if (wasOpen.current && !isOpen) trigger.current?.focus();
    wasOpen.current = isOpen;
  }, [isOpen]);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey } = event;
    if (key === 'ArrowDown') setFilter('');
    else if (key === 'Delete' || key === 'Backspace') onClear?.();
    else if (/^\S$/u.test(key) && !ctrlKey && !metaKey) setFilter((typed = '') => typed + key);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <>
      <button
        ref={trigger}
        type="button"
        role={isButton ? undefined : 'combobox'}
        aria-haspopup="dialog"
        aria-expanded={isOpen}
        className={classNames(!isButton && fields.control, !isButton && fields.trigger, className)}
        onClick={() => setFilter('')}
        onKeyDown={onKeyDown}
        {...rest}
      >
        {children}
        {!isButton && <ChevronDown aria-hidden size={14} />}
      </button>
      {isOpen && (
        <Popover isOpen triggerRef={trigger} aria-label={prompt} className={styles.popover} onOpenChange={close}>
          <OptionSearchList placeholder={prompt} filter={filter} onFilter={setFilter} search={search} onDone={close} />
        </Popover>
      )}
    </>
  );
}

interface PickedProps {
  readonly label: string | undefined;
  readonly code?: string;
  readonly placeholder?: string;
}

/** A value in words, with its code where that says more. */
export function Picked({ label, code, placeholder }: PickedProps): ReactNode {
  const words = label ?? code;
  return (
    <span className={styles.picked}>
      <span className={fields.value} data-placeholder={words === undefined || undefined}>
        {words ?? placeholder}
      </span>{' '}
      {code && code.toLowerCase() !== words?.toLowerCase() && <code className={styles.code}>{code}</code>}
    </span>
  );
}
