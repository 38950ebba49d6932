import type { ReactNode } from 'react';
import styles from './catalogue.module.css';
import { ItemLine, type Item } from './ItemLine.tsx';

interface ItemListProps {
  readonly items: readonly Item[];
  readonly terms?: readonly string[];
}

export function ItemList({ items, terms = [] }: ItemListProps): ReactNode {
  return (
    <ul className={`${styles.frame} ${styles.items}`}>
      {items.map((item, at) => {
        const line = <ItemLine item={item} terms={terms} />;
        return <li key={at}>{item.href ? <a href={item.href}>{line}</a> : line}</li>;
      })}
    </ul>
  );
}
