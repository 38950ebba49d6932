import { useQuery } from '@tanstack/react-query';
import { useEffect, useRef, type ReactNode } from 'react';
import { Answer } from '../common/Answer.tsx';
import { ElementId } from '../common/ElementId.tsx';
import { reveal } from '../common/reveal.ts';
import styles from '../details/details.module.css';
import { ElementFacts } from '../details/ElementFacts.tsx';
import { profileHref } from '../links.ts';
import { detailsQuery } from '../queries.ts';
import { ElementFilters } from './ElementFilters.tsx';
import { NoMatch, type TabProps } from './ElementsTab.tsx';

/** The details of every element of the view, as one long page. */
export function DescriptionsTab({ profile: { header }, state }: TabProps): ReactNode {
  const query = useQuery(detailsQuery(header.address));
  const shown = new Set(state.rows.map(({ id }) => id));
  const selected = useRef<HTMLElement>(null);
  useEffect(() => (selected.current ? reveal(selected.current, 'start') : undefined), [query.data, state.element]);
  return (
    <>
      <ElementFilters state={state} />
      {shown.size === 0 && <NoMatch state={state} />}
      <Answer to={query}>
        {({ elements }) =>
          elements
            .filter(({ id }) => shown.has(id))
            .map((detail) => (
              <section key={detail.id} ref={detail.id === state.element ? selected : null} className={styles.element}>
                <h2>
                  <a href={profileHref(header.address, detail.id)}>
                    <ElementId id={detail.id} />
                  </a>
                </h2>
                <ElementFacts detail={detail} header={header} />
              </section>
            ))
        }
      </Answer>
    </>
  );
}
