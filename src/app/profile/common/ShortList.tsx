import { useState, type ReactNode } from 'react';
import { definitionMessages } from '../../../messages/definition.ts';
import { useMessages } from '../../settings/language.ts';
import styles from './layout.module.css';

interface ShortListProps {
  readonly items: readonly ReactNode[];
  readonly limit?: number;
}

/** The first items of a list, and the others on demand. */
export function ShortList({ items, limit = 12 }: ShortListProps): ReactNode {
  const { showMore } = useMessages(definitionMessages);
  const [isWhole, setWhole] = useState(false);
  const shown = isWhole || items.length <= limit + 1 ? items : items.slice(0, limit);
  return (
    <ul className={styles.list}>
      {shown.map((item, at) => (
        <li key={at}>{item}</li>
      ))}
      {shown !== items && (
        <li>
          <button type="button" className={styles.more} onClick={() => setWhole(true)}>
            {showMore(items.length - limit)}
          </button>
        </li>
      )}
    </ul>
  );
}
