import { Search } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { shellMessages } from '../../messages/shell.ts';
import { usePart } from '../use-part.ts';
import { useMessages } from '../settings/language.ts';
import { toast } from '../ui/toast.ts';
import styles from './SearchButton.module.css';

const SHORTCUT = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘ K' : 'Ctrl K';

export function SearchButton(): ReactNode {
  const { search } = useMessages(shellMessages);
  const [isOpen, setOpen] = useState(false);
  const [isWanted, setWanted] = useState(false);
  // Loaded as soon as Ctrl goes down, so that the first letters typed are not lost.
  const {
    data: loaded,
    error,
    isFetching,
  } = usePart('search-dialog', () => import('./SearchDialog.tsx'), isWanted || isOpen);
  useEffect(() => {
    if (!error || isFetching) return;
    if (isOpen) toast(error.message, { tone: 'danger' });
    // The next wish to search then asks again.
    setOpen(false);
    setWanted(false);
  }, [error, isFetching, isOpen]);
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey) setWanted(true);
      const isShortcut = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === 'k';
      if (!isShortcut || event.defaultPrevented) return;
      event.preventDefault();
      setOpen(true);
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  return (
    <>
      <button
        type="button"
        aria-keyshortcuts="Control+K Meta+K"
        className={styles.button}
        onPointerEnter={() => setWanted(true)}
        onClick={() => setOpen(true)}
      >
        <Search aria-hidden size={15} />
        <span className={styles.label}>{search}</span>
        <kbd aria-hidden>{SHORTCUT}</kbd>
      </button>
      {isOpen && loaded && <loaded.SearchDialog onClose={() => setOpen(false)} />}
    </>
  );
}
