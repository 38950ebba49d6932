import { useQuery } from '@tanstack/react-query';
import { Link, useNavigate, useParams, useSearch } from '@tanstack/react-router';
import { ChevronRight, PackageSearch, Trash2 } from 'lucide-react';
import { useDeferredValue, type ReactNode } from 'react';
import { guideMessages } from '../../messages/guides.ts';
import { packageMessages } from '../../messages/packages.ts';
import { AddPackageButton } from '../packages/AddPackageButton.tsx';
import { removePackage } from '../packages/import-jobs.ts';
import { useLanguage } from '../settings/language.ts';
import { Badge } from '../ui/Badge.tsx';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Failure } from '../ui/Failure.tsx';
import { Page } from '../ui/Page.tsx';
import { SearchField } from '../ui/SearchField.tsx';
import { PageSpinner } from '../ui/Spinner.tsx';
import catalogue from './catalogue.module.css';
import { guideText, plainText } from './guide-text.ts';
import { GuideContents } from './GuideContents.tsx';
import { GuideFacts } from './GuideFacts.tsx';
import { GuideNotices } from './GuideNotices.tsx';
import styles from './GuidePage.module.css';
import { inventoryQuery, packageIndexQuery } from './queries.ts';
import { useTypedParam } from './use-typed-param.ts';

export function GuidePage(): ReactNode {
  const language = useLanguage();
  const messages = guideMessages[language];
  const { id } = useParams({ from: '/guide/$id' });
  const navigate = useNavigate({ from: '/guide/$id' });
  const [filter, setFilter] = useTypedParam(useSearch({ from: '/guide/$id' }).q, (q) =>
    navigate({ search: (search) => ({ ...search, q }), replace: true }),
  );
  const shownFilter = useDeferredValue(filter);
  const { data: inventory } = useQuery({ ...inventoryQuery, throwOnError: true });
  const index = useQuery(packageIndexQuery(id));
  if (!inventory) return <PageSpinner />;

  const details = inventory.packages.find(({ info }) => info.id === id);
  if (!details) {
    return (
      <EmptyState
        isPage
        icon={PackageSearch}
        title={messages.notLoaded(id)}
        action={<AddPackageButton reference={id} />}
      >
        {messages.notLoadedHelp}
      </EmptyState>
    );
  }
  const { title, description } = guideText(details.info, language);
  const { name, version, origin } = details.info;
  const otherVersions = inventory.packages
    .map(({ info }) => info)
    .filter((info) => info.name === name && info.id !== id);
  const remove = (): void => void navigate({ to: '/packages' }).then(() => removePackage(id));
  return (
    <Page
      width="wide"
      title={title}
      description={description && plainText(description)}
      eyebrow={
        <div className={styles.eyebrow}>
          <Link to="/">{messages.title}</Link>
          <ChevronRight aria-hidden size={14} />
          <Badge tone="accent">{version}</Badge>
          <Badge>{messages.originBadges[origin]}</Badge>
        </div>
      }
      actions={
        details.isOwn && (
          <Button variant="danger" icon={Trash2} onPress={remove}>
            {packageMessages[language].remove}
          </Button>
        )
      }
    >
      <div className={catalogue.columns}>
        <div className={catalogue.main}>
          <div className={catalogue.section}>
            <GuideNotices {...details} />
            <SearchField label={messages.filter} value={filter} onChange={setFilter} />
          </div>
          <Failure error={index.error} onRetry={index.refetch} />
          {index.isPending && <PageSpinner />}
          {index.data && <GuideContents key={id} packageId={id} index={index.data} filter={shownFilter} />}
        </div>
        <GuideFacts details={details} otherVersions={otherVersions} />
      </div>
    </Page>
  );
}
