import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Search } from 'lucide-react';
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { searchMessages } from '../../messages/search.ts';
import { engine } from '../engine/engine.ts';
import { useMessages } from '../settings/language.ts';
import { Button } from '../ui/Button.tsx';
import { classNames } from '../ui/class-names.ts';
import { Failure } from '../ui/Failure.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Spinner } from '../ui/Spinner.tsx';
import styles from './SearchBox.module.css';
import { SearchHits } from './SearchHits.tsx';

const FIRST_HITS = 8;
const MORE_HITS = 100;

interface SearchBoxProps {
  readonly query: string;
  readonly onChange: (query: string) => void;
  /** Given inside a dialog, which takes the focus and closes once a result is opened. */
  readonly onDone?: () => void;
  /** Shown while nothing is typed. */
  readonly children: ReactNode;
}

export function SearchBox({ query, onChange, onDone, children }: SearchBoxProps): ReactNode {
  const messages = useMessages(searchMessages);
  const listId = useId();
  const input = useRef<HTMLInputElement>(null);
  const [active, setActive] = useState(0);
  const [limit, setLimit] = useState(FIRST_HITS);
  const [isFocused, setFocused] = useState(false);
  const [wantsToOpen, setWantsToOpen] = useState(false);
  const isSearching = query.trim() !== '';
  const { data, error, isPlaceholderData, refetch } = useQuery({
    queryKey: ['search', query, limit],
    queryFn: async () => ({ query, ...(await engine.search(query, limit)) }),
    // The empty search loads the indexes while the user is about to type.
    enabled: isSearching || isFocused,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const results = isSearching && data?.query.trim() ? data : undefined;
  const count = results?.groups.reduce((sum, { hits }) => sum + hits.length, 0) ?? 0;
  const total = results?.groups.reduce((sum, group) => sum + group.total, 0) ?? 0;
  const optionId = (at: number): string => `${listId}-${at}`;
  const activeId = active < count ? optionId(active) : undefined;

  // Enter waits for the results of what was typed, rather than opening those still on screen.
  useEffect(() => {
    if (!wantsToOpen || isPlaceholderData || !results) return;
    setWantsToOpen(false);
    if (activeId) document.getElementById(activeId)?.click();
  }, [wantsToOpen, isPlaceholderData, results, activeId]);

  const change = (text: string): void => {
    setActive(0);
    setLimit(FIRST_HITS);
    setWantsToOpen(false);
    onChange(text);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Enter' && !event.nativeEvent.isComposing) setWantsToOpen(true);
    if (event.key === 'Escape' && !onDone) change('');
    if (!step || count === 0) return;
    event.preventDefault();
    const next = (active + step + count) % count;
    setActive(next);
    document.getElementById(optionId(next))?.scrollIntoView({ block: 'nearest' });
  };

  return (
    <>
      <div className={classNames(styles.field, !onDone && styles.framed)}>
        <Search aria-hidden size={17} />
        <input
          ref={input}
          role="combobox"
          aria-label={messages.label}
          aria-autocomplete="list"
          aria-expanded={count > 0}
          aria-controls={count > 0 ? listId : undefined}
          aria-activedescendant={activeId}
          placeholder={messages.placeholder}
          autoFocus={Boolean(onDone)}
          autoComplete="off"
          spellCheck={false}
          enterKeyHint="go"
          value={query}
          onChange={({ target }) => change(target.value)}
          onFocus={() => setFocused(true)}
          onKeyDown={onKeyDown}
        />
        {isSearching && !results && !error && <Spinner />}
        <span role="status" className="visually-hidden">
          {results && messages.found(total)}
        </span>
      </div>
      {isSearching && <Failure error={error} onRetry={refetch} />}
      {results ? (
        <div className={styles.results}>
          <SearchHits {...{ results, listId, optionId, active }} onPoint={setActive} onOpen={onDone} />
          {limit === FIRST_HITS && count < total && (
            <Button
              variant="ghost"
              onPress={() => {
                setLimit(MORE_HITS);
                input.current?.focus({ preventScroll: true });
              }}
            >
              {messages.more}
            </Button>
          )}
          {results.unsearched.length > 0 && (
            <Notice tone="warning">{messages.unsearched(results.unsearched.join(', '))}</Notice>
          )}
        </div>
      ) : (
        children
      )}
    </>
  );
}
