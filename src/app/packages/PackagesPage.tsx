import { useQuery } from '@tanstack/react-query';
import { PackageOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { compareVersions } from '../../fhir/packages/canonical.ts';
import { packageMessages } from '../../messages/packages.ts';
import type { Inventory, PackageDetails } from '../../worker/package-details.ts';
import catalogue from '../catalogue/catalogue.module.css';
import { inventoryQuery } from '../catalogue/queries.ts';
import { useMessages } from '../settings/language.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Failure } from '../ui/Failure.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Page } from '../ui/Page.tsx';
import { PageSpinner } from '../ui/Spinner.tsx';
import { AbsentPackages } from './AbsentPackages.tsx';
import { addFiles, removePackage } from './import-jobs.ts';
import { ImportJobs } from './ImportJobs.tsx';
import { PackageDropZone } from './PackageDropZone.tsx';
import { PackageRow } from './PackageRow.tsx';
import styles from './packages.module.css';
import { RegistrySearch } from './RegistrySearch.tsx';

function PackageList({ packages }: { readonly packages: readonly PackageDetails[] }): ReactNode {
  const sorted = packages.toSorted(
    ({ info: left }, { info: right }) =>
      left.name.localeCompare(right.name) || compareVersions(right.version, left.version),
  );
  return (
    <ul className={catalogue.frame}>
      {sorted.map((details) => (
        <PackageRow key={details.info.id} {...details} />
      ))}
    </ul>
  );
}

function Shelves({ packages, unreadable }: Inventory): ReactNode {
  const messages = useMessages(packageMessages);
  const imported = packages.filter(({ info }) => info.origin === 'imported');
  return (
    <>
      <section className={catalogue.section}>
        <h2>{messages.yours}</h2>
        <AbsentPackages />
        {unreadable.map((id) => (
          <Notice
            key={id}
            tone="warning"
            action={
              <Button size="sm" onPress={() => void removePackage(id)}>
                {messages.remove}
              </Button>
            }
          >
            {messages.unreadable(id)}
          </Notice>
        ))}
        {imported.length > 0 ? (
          <PackageList packages={imported} />
        ) : (
          <div className={catalogue.frame}>
            <EmptyState icon={PackageOpen} title={messages.none}>
              {messages.noneHelp}
            </EmptyState>
          </div>
        )}
      </section>
      <section className={catalogue.section}>
        <h2>{messages.bundled}</h2>
        <PackageList packages={packages.filter(({ info }) => info.origin !== 'imported')} />
      </section>
    </>
  );
}

export function PackagesPage(): ReactNode {
  const messages = useMessages(packageMessages);
  const { data, error, refetch } = useQuery(inventoryQuery);
  return (
    <Page title={messages.title} description={messages.introduction} onFiles={addFiles}>
      <div className={styles.sources}>
        <PackageDropZone onFiles={addFiles} />
        <RegistrySearch />
      </div>
      <ImportJobs />
      <Failure error={error} onRetry={refetch} />
      {data ? <Shelves {...data} /> : !error && <PageSpinner />}
    </Page>
  );
}
