import { useNavigate, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { guideMessages } from '../../messages/guides.ts';
import { SearchBox } from '../search/SearchBox.tsx';
import { useMessages } from '../settings/language.ts';
import { Page } from '../ui/Page.tsx';
import { GuideList } from './GuideList.tsx';
import styles from './catalogue.module.css';
import { useTypedParam } from './use-typed-param.ts';

export function HomePage(): ReactNode {
  const messages = useMessages(guideMessages);
  const navigate = useNavigate({ from: '/' });
  const [query, setQuery] = useTypedParam(useSearch({ from: '/' }).q, (q) =>
    navigate({ search: (search) => ({ ...search, q }), replace: true }),
  );
  return (
    <Page title={messages.title} description={messages.introduction} width="wide">
      <div className={styles.columns}>
        <div className={styles.main}>
          <SearchBox query={query} onChange={setQuery}>
            <GuideList />
          </SearchBox>
        </div>
        <div className={styles.side}></div>
      </div>
    </Page>
  );
}
