import { skipToken, useQuery } from '@tanstack/react-query';
import { useNavigate, useSearch } from '@tanstack/react-router';
import { ArrowLeftRight, GitCompareArrows } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Address } from '../../fhir/views/links.ts';
import { compareMessages } from '../../messages/compare.ts';
import { engine } from '../engine/engine.ts';
import { AddPackageButton } from '../packages/AddPackageButton.tsx';
import { Answer } from '../profile/common/Answer.tsx';
import { comparisonParams } from '../profile/links.ts';
import { packagesQuery } from '../catalogue/queries.ts';
import { guideMessages } from '../../messages/guides.ts';
import { useMessages } from '../settings/language.ts';
import { EmptyState } from '../ui/EmptyState.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Page } from '../ui/Page.tsx';
import styles from './compare.module.css';
import { ComparisonReport, SCOPES } from './ComparisonReport.tsx';
import { ProfilePicker } from './ProfilePicker.tsx';

/** A shared link may name packages that this browser lacks: another version must not stand in unnoticed. */
function MissingPackages({ ids }: { readonly ids: readonly (string | undefined)[] }): ReactNode {
  const { notLoaded } = useMessages(guideMessages);
  const { data: packages } = useQuery(packagesQuery);
  return [...new Set(ids)].map(
    (id) =>
      id &&
      packages?.every((info) => info.id !== id) && (
        <Notice key={id} tone="warning" action={<AddPackageButton reference={id} />}>
          {notLoaded(id)}
        </Notice>
      ),
  );
}

export function ComparePage(): ReactNode {
  const messages = useMessages(compareMessages);
  const search = useSearch({ from: '/compare' });
  const navigate = useNavigate({ from: '/compare' });
  const [before, after] = (['before', 'after'] as const).map((side): Address | undefined => {
    const id = search[side];
    return id ? { id, packageId: search[`${side}-package`] } : undefined;
  });
  const go = (changes: typeof search): void => void navigate({ search: (latest) => ({ ...latest, ...changes }) });
  const choose = (...sides: Parameters<typeof comparisonParams>): void => go(comparisonParams(...sides));
  const query = useQuery({
    queryKey: ['comparison', before, after],
    queryFn: before && after ? () => engine.compare(before, after) : skipToken,
  });
  const scope = SCOPES.find((known) => known === search.show);
  return (
    <Page width="wide" title={messages.title} description={messages.introduction}>
      <div className={styles.pickers}>
        <ProfilePicker label={messages.before} address={before} onChange={(chosen) => choose(chosen, after)} />
        <IconButton
          icon={ArrowLeftRight}
          label={messages.swap}
          className={`${styles.swap} no-print`}
          onPress={() => choose(after, before)}
        />
        <ProfilePicker label={messages.after} address={after} onChange={(chosen) => choose(before, chosen)} />
      </div>
      <MissingPackages ids={[before?.packageId, after?.packageId]} />
      {before && after ? (
        <Answer to={query}>
          {(comparison) => <ComparisonReport comparison={comparison} scope={scope} onScope={(show) => go({ show })} />}
        </Answer>
      ) : (
        <EmptyState icon={GitCompareArrows} title={messages.choose}>
          {messages.chooseHelp}
        </EmptyState>
      )}
    </Page>
  );
}
