import { ChevronsDown, Search } from 'lucide-react';
import { useEffect, useEffectEvent, useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { formMessages } from '../../../messages/form.ts';
import { uiMessages } from '../../../messages/ui.ts';
import { useMessages } from '../../settings/language.ts';
import { classNames } from '../../ui/class-names.ts';
import popover from '../../ui/Popover.module.css';
import type { OptionSearch, PickerOption } from './options.ts';
import styles from './Picker.module.css';
import { useOptions } from './use-options.ts';

interface OptionSearchListProps {
  readonly placeholder: string;
  readonly filter: string;
  readonly onFilter: (filter: string) => void;
  readonly search: OptionSearch;
  readonly onDone: () => void;
}

const STEPS: Readonly<Record<string, number | undefined>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

/** Options come from the worker, so Enter may be pressed before them: it then waits for those of what was typed. */
export function OptionSearchList({ placeholder, filter, onFilter, search, onDone }: OptionSearchListProps): ReactNode {
  const messages = useMessages(formMessages);
  const { noMatch, loading } = useMessages(uiMessages);
  const id = useId();
  const { page, isCurrent, loadMore } = useOptions(search, filter);
  const [wanted, setWanted] = useState(0);
  const [isEnterPending, setEnterPending] = useState(false);
  const more = { id: 'more', label: messages.moreOptions, icon: ChevronsDown, onPick: loadMore };
  const found = page?.options ?? [];
  const options: PickerOption[] = [...found, ...(page?.next ? [more] : []), ...(page?.actions ?? [])];
  const active = Math.min(wanted, options.length - 1);
  const isReady = isCurrent && (found.length > 0 || !page?.later);

  function pick(option: PickerOption | undefined): void {
    setEnterPending(false);
    if (option && option !== more) onDone();
    option?.onPick();
  }
  const pickActive = useEffectEvent(() => pick(options[active]));
  useEffect(() => {
    if (isEnterPending && isReady) pickActive();
  }, [isEnterPending, isReady]);
  useEffect(() => {
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, active]);

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step) setWanted(Math.max(Math.min(active + step, options.length - 1), 0));
    else if (event.key === 'Enter' && !event.nativeEvent.isComposing) setEnterPending(true);
    else if (event.key === 'Tab') onDone();
    else return;
    event.preventDefault();
  }

  const status = page?.later ? messages.askingServer : page ? page.note : loading;
  return (
    <>
      <div className={styles.search}>
        <Search aria-hidden size={14} />
        <input
          autoFocus
          role="combobox"
          aria-label={placeholder}
          aria-expanded
          aria-autocomplete="list"
          aria-controls={id}
          aria-activedescendant={active < 0 ? undefined : `${id}-${active}`}
          autoComplete="off"
          spellCheck={false}
          placeholder={placeholder}
          value={filter}
          onKeyDown={onKeyDown}
          onChange={({ target }) => {
            onFilter(target.value);
            setWanted(0);
          }}
        />
      </div>
      <div id={id} role="listbox" aria-label={placeholder} hidden={options.length === 0} className={popover.list}>
        {options.map((option, index) => (
          <div
            key={option.id}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            data-focused={index === active || undefined}
            className={classNames(popover.item, index === found.length && index > 0 && styles.apart)}
            onPointerMove={() => setWanted(index)}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => pick(option)}
          >
            {option.icon && <option.icon aria-hidden size={14} />}
            <span className={popover.text}>
              {option.label}{' '}
              {option.detail && <span className={classNames(popover.detail, styles.detail)}>{option.detail}</span>}
            </span>{' '}
            {option.code && <code className={styles.code}>{option.code}</code>}
          </div>
        ))}
      </div>
      <p role="status" className={styles.note}>
        {status ?? (options.length === 0 && noMatch)}
      </p>
    </>
  );
}
