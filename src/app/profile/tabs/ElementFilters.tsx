import type { ReactNode } from 'react';
import { ROW_FILTERS } from '../../../fhir/views/row-filter.ts';
import { VIEWS } from '../../../fhir/views/row-tree.ts';
import { profileMessages } from '../../../messages/profile.ts';
import { useMessages } from '../../settings/language.ts';
import { SearchField } from '../../ui/SearchField.tsx';
import { SegmentedControl } from '../../ui/SegmentedControl.tsx';
import layout from '../common/layout.module.css';
import styles from '../ProfilePage.module.css';
import type { ProfileState } from '../use-profile-state.ts';

export function ElementFilters({ state }: { readonly state: ProfileState }): ReactNode {
  const messages = useMessages(profileMessages);
  return (
    <div className={`${layout.toolbar} no-print`}>
      <SegmentedControl
        label={messages.view}
        options={VIEWS.map((id) => ({ id, label: messages.views[id] }))}
        value={state.view}
        onChange={(view) => state.go({ view })}
      />
      <SearchField label={messages.filter} value={state.text} onChange={state.setText} className={layout.search} />
      {/* A native list: the UI kit's would weigh on the first table. */}
      <select
        aria-label={messages.filterByFlag}
        value={state.flag ?? ''}
        className={styles.flagFilter}
        onChange={({ target }) => state.go({ flag: target.value || undefined })}
      >
        <option value="">{messages.anyFlag}</option>
        {ROW_FILTERS.map((flag) => (
          <option key={flag} value={flag}>
            {messages.filters[flag]}
          </option>
        ))}
      </select>
    </div>
  );
}
