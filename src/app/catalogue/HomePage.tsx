import { Link, useNavigate, useRouter, useSearch } from '@tanstack/react-router';
import { useEffect, type ReactNode } from 'react';
import { guideMessages } from '../../messages/guides.ts';
import { packageMessages } from '../../messages/packages.ts';
import { AbsentPackages } from '../packages/AbsentPackages.tsx';
import { addFiles } from '../packages/import-jobs.ts';
import { ImportJobs } from '../packages/ImportJobs.tsx';
import { engine } from '../engine/engine.ts';
import { PackageDropZone } from '../packages/PackageDropZone.tsx';
import { queryClient } from '../query-client.ts';
import { SearchBox } from '../search/SearchBox.tsx';
import { useMessages } from '../settings/language.ts';
import type { PickedFile } from '../ui/dropped-files.ts';
import { Page } from '../ui/Page.tsx';
import { GuideList } from './GuideList.tsx';
import styles from './catalogue.module.css';
import { inventoryQuery, packageIndexQuery } from './queries.ts';
import { RecentDrafts } from './RecentDrafts.tsx';
import { useTypedParam } from './use-typed-param.ts';

const PRELOAD_DELAY_MS = 300;

export function HomePage(): ReactNode {
  const messages = useMessages(guideMessages);
  const navigate = useNavigate({ from: '/' });
  const [query, setQuery] = useTypedParam(useSearch({ from: '/' }).q, (q) =>
    navigate({ search: (search) => ({ ...search, q }), replace: true }),
  );
  const { fromRegistry } = useMessages(packageMessages);
  const router = useRouter();
  // Nearly every visit goes on to a guide or a profile.
  useEffect(() => {
    const timer = setTimeout(() => {
      void router.preloadRoute({ to: '/guide/$id', params: { id: '-' } });
      void router.preloadRoute({ to: '/profile/$id', params: { id: '-' } });
      void engine.prepareProfiles().catch(() => undefined);
    }, PRELOAD_DELAY_MS);
    return () => clearTimeout(timer);
  }, [router]);
  const addAndOpen = async (files: PickedFile[]): Promise<void> => {
    const [id, ...others] = await addFiles(files);
    const isStillHere = router.state.location.pathname === '/';
    if (!id || others.length > 0 || !isStillHere) return;
    await Promise.all([queryClient.prefetchQuery(inventoryQuery), queryClient.prefetchQuery(packageIndexQuery(id))]);
    await navigate({ to: '/guide/$id', params: { id } });
  };
  return (
    <Page title={messages.title} description={messages.introduction} width="wide" onFiles={addAndOpen}>
      <div className={styles.columns}>
        <div className={styles.main}>
          <SearchBox query={query} onChange={setQuery}>
            <AbsentPackages />
            <GuideList />
          </SearchBox>
        </div>
        <div className={styles.side}>
          <div className={styles.section}>
            <PackageDropZone onFiles={addAndOpen} />
            <ImportJobs />
            <Link to="/packages" className={styles.centred}>
              {fromRegistry}
            </Link>
          </div>
          <RecentDrafts />
        </div>
      </div>
    </Page>
  );
}
