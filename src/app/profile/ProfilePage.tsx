import { useQuery } from '@tanstack/react-query';
import { useParams, useSearch } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { ProfileView, UnusableProfile } from '../../fhir/views/profile.ts';
import { definitionMessages } from '../../messages/definition.ts';
import { profileMessages } from '../../messages/profile.ts';
import { useMessages } from '../settings/language.ts';
import { Notice } from '../ui/Notice.tsx';
import { PageSpinner } from '../ui/Spinner.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { AbsentDefinition } from './common/AbsentDefinition.tsx';
import { DefinitionHeader } from './common/DefinitionHeader.tsx';
import { DefinitionLayout } from './common/DefinitionLayout.tsx';
import { JsonView } from './common/JsonView.tsx';
import { MessageText } from './common/MessageText.tsx';
import { ElementPane } from './details/ElementPane.tsx';
import { ProfileHeader } from './ProfileHeader.tsx';
import styles from './ProfilePage.module.css';
import { ProfileSummary } from './ProfileSummary.tsx';
import { profileQuery } from './queries.ts';
import { DescriptionsTab } from './tabs/DescriptionsTab.tsx';
import { ElementsTab, type TabProps } from './tabs/ElementsTab.tsx';
import { BindingsTab, ConstraintsTab, MappingsTab } from './tabs/RuleTables.tsx';
import { TABS, useProfileState, type ProfileState } from './use-profile-state.ts';

const PANELS: Record<ProfileState['tab'], (props: TabProps) => ReactNode> = {
  elements: ElementsTab,
  descriptions: DescriptionsTab,
  bindings: BindingsTab,
  constraints: ConstraintsTab,
  mappings: MappingsTab,
  json: ({ profile }) => <JsonView type="StructureDefinition" header={profile.header} />,
};

function Profile({ profile }: { readonly profile: ProfileView }): ReactNode {
  const messages = useMessages(profileMessages);
  const { sections } = useMessages(definitionMessages);
  const state = useProfileState(profile);
  const Panel = PANELS[state.tab];
  const selected = state.tab === 'elements' ? state.element : undefined;
  const close = (): void => {
    document.querySelector<HTMLElement>('[role=row][aria-selected=true]')?.focus({ preventScroll: true });
    state.select(undefined);
  };
  const aside = (
    <aside
      aria-label={selected ? messages.details : messages.summary}
      data-detail={selected && true}
      className={`${styles.aside} no-print`}
    >
      {selected ? (
        <ElementPane profile={profile} id={selected} onClose={close} />
      ) : (
        <>
          <h2 className={styles.asideTitle}>{messages.summary}</h2>
          <ProfileSummary profile={profile} />
          {state.tab === 'elements' && <p className={styles.legend}>{messages.selectHint}</p>}
        </>
      )}
    </aside>
  );
  return (
    <DefinitionLayout header={profile.header} aside={aside}>
      <ProfileHeader profile={profile} />
      <details className={styles.inlineSummary}>
        <summary>{messages.summary}</summary>
        <ProfileSummary profile={profile} />
      </details>
      <Tabs
        label={sections}
        tabs={TABS.map((id) => ({ id, label: messages.tabs[id] }))}
        value={state.tab}
        onChange={(tab) => state.go({ tab: tab === 'elements' ? undefined : tab })}
        className={selected ? styles.covered : styles.tabs}
      >
        <Panel profile={profile} state={state} />
      </Tabs>
    </DefinitionLayout>
  );
}

function Unusable({ header, failure }: UnusableProfile): ReactNode {
  const messages = useMessages(profileMessages);
  return (
    <DefinitionLayout header={header}>
      <DefinitionHeader header={header}>
        <Notice tone="danger" title={messages.unusable}>
          <MessageText of={failure} />
        </Notice>
      </DefinitionHeader>
      <JsonView type="StructureDefinition" header={header} />
    </DefinitionLayout>
  );
}

export function ProfilePage(): ReactNode {
  const { id } = useParams({ from: '/profile/$id' });
  const packageId = useSearch({ from: '/profile/$id', select: (search) => search.package });
  const { data: answer } = useQuery({ ...profileQuery({ id, packageId }), throwOnError: true });
  if (!answer) return <PageSpinner />;
  if ('absent' in answer) return <AbsentDefinition id={id} {...answer} />;
  if ('failure' in answer) return <Unusable {...answer} />;
  return <Profile key={Object.values(answer.header.address).join()} profile={answer} />;
}
