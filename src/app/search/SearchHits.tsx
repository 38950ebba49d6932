import { CornerDownRight, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { searchMessages } from '../../messages/search.ts';
import type { SearchHit, SearchResults } from '../../worker/search/search.ts';
import { termsOf } from '../../worker/search/text-match.ts';
import { artefactItem, exampleItem, ItemLine, type Item } from '../catalogue/ItemLine.tsx';
import { artefactHref } from '../catalogue/links.ts';
import { useMessages } from '../settings/language.ts';
import { EmptyState } from '../ui/EmptyState.tsx';
import styles from './SearchBox.module.css';

function itemOf(hit: SearchHit): Item {
  const aside = hit.packageId.replace('#', ' ');
  if (hit.kind === 'example') return { ...exampleItem(hit.example, hit.packageId), aside };
  if (hit.kind === 'artefact') return { ...artefactItem(hit.artefact, hit.packageId), aside };
  const { artefact, elementId, short, packageId } = hit;
  const href = artefactHref(artefact, packageId, elementId);
  const code = elementId.startsWith(`${artefact.id}.`) ? undefined : artefact.id;
  return { icon: CornerDownRight, href, title: elementId, code, description: short, aside };
}

interface SearchHitsProps {
  readonly results: SearchResults & { readonly query: string };
  readonly listId: string;
  readonly optionId: (position: number) => string;
  readonly active: number;
  readonly onPoint: (position: number) => void;
  readonly onOpen: (() => void) | undefined;
}

export function SearchHits({ results, listId, optionId, active, onPoint, onOpen }: SearchHitsProps): ReactNode {
  const messages = useMessages(searchMessages);
  const { groups, query } = results;
  if (groups.length === 0) {
    return (
      <EmptyState icon={SearchX} title={messages.nothing(query.trim())}>
        {messages.nothingHelp}
      </EmptyState>
    );
  }
  const terms = termsOf(query);
  const all = groups.flatMap(({ hits }) => hits);
  return (
    <div role="listbox" id={listId} aria-label={messages.results}>
      {groups.map(({ kind, hits, total }) => (
        <div key={kind} role="group" aria-label={messages.groups[kind]}>
          <div aria-hidden className={styles.group}>
            <span>{messages.groups[kind]}</span>
            {hits.length < total && <span>{messages.shown(hits.length, total)}</span>}
          </div>
          {hits.map((hit) => {
            const position = all.indexOf(hit);
            const item = itemOf(hit);
            return (
              <a
                key={position}
                id={optionId(position)}
                role="option"
                aria-selected={position === active}
                tabIndex={-1}
                href={item.href}
                className={styles.option}
                onPointerMove={() => onPoint(position)}
                onClick={onOpen}
              >
                <ItemLine item={item} terms={terms} />
              </a>
            );
          })}
        </div>
      ))}
    </div>
  );
}
