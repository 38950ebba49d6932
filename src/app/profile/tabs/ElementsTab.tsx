import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ProfileView } from '../../../fhir/views/profile.ts';
import { profileMessages } from '../../../messages/profile.ts';
import { useMessages } from '../../settings/language.ts';
import { Button } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import styles from '../ProfilePage.module.css';
import { ElementTable } from '../table/ElementTable.tsx';
import type { ProfileState } from '../use-profile-state.ts';
import { ElementFilters } from './ElementFilters.tsx';

export interface TabProps {
  readonly profile: ProfileView;
  readonly state: ProfileState;
}

export function NoMatch({ state }: Pick<TabProps, 'state'>): ReactNode {
  const messages = useMessages(profileMessages);
  const widen = <Button onPress={() => state.go({ view: 'snapshot' })}>{messages.searchSnapshot}</Button>;
  return <EmptyState icon={SearchX} title={messages.noMatch} action={state.view !== 'snapshot' && widen} />;
}

export function ElementsTab({ profile, state }: TabProps): ReactNode {
  const messages = useMessages(profileMessages);
  const { rows, view } = state;
  const isBare = rows.length === 1 && !state.text && !state.flag;
  return (
    <>
      <ElementFilters state={state} />
      {rows.length === 0 ? (
        <NoMatch state={state} />
      ) : (
        <ElementTable
          address={profile.header.address}
          rows={rows}
          label={messages.views[view]}
          isDifferential={view === 'diff'}
          selectedId={state.element}
          onSelect={state.select}
        />
      )}
      <p className={styles.legend}>
        <span role="status">
          {messages.views[view]} · {messages.rows(rows.length)}. {isBare && messages.emptyViews[view]}
        </span>{' '}
        <span className="no-print">{messages.legend}</span>
      </p>
    </>
  );
}
