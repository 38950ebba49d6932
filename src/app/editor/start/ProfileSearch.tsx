import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { Autocomplete, ListBox, ListBoxItem } from 'react-aria-components';
import type { ProfileSuggestion } from '../../../fhir/authoring/suggest-profiles.ts';
import { editorMessages } from '../../../messages/editor.ts';
import { uiMessages } from '../../../messages/ui.ts';
import type { ProfileChoice } from '../../../worker/editor/instance.ts';
import { engine } from '../../engine/engine.ts';
import { useLanguage } from '../../settings/language.ts';
import { Badge } from '../../ui/Badge.tsx';
import { Failure } from '../../ui/Failure.tsx';
import options from '../../ui/Popover.module.css';
import { SearchField } from '../../ui/SearchField.tsx';
import styles from './start.module.css';

interface ProfileSearchProps {
  /** Listed while nothing is typed. */
  readonly suggestions?: readonly ProfileSuggestion[];
  readonly onChoose: (profile: ProfileChoice) => void;
}

export function ProfileSearch({ suggestions = [], onChoose }: ProfileSearchProps): ReactNode {
  const language = useLanguage();
  const messages = editorMessages[language];
  const [query, setQuery] = useState('');
  const {
    data: found,
    error,
    refetch,
  } = useQuery({
    queryKey: ['editor', 'profiles', query],
    queryFn: () => engine.findProfiles(query),
    placeholderData: keepPreviousData,
  });
  const profiles = query === '' && suggestions.length > 0 ? suggestions : (found ?? []);
  return (
    <Autocomplete inputValue={query} onInputChange={setQuery}>
      <SearchField autoFocus label={messages.searchProfiles} />
      <Failure error={error} onRetry={refetch} />
      <ListBox
        aria-label={messages.profile}
        className={styles.profiles}
        renderEmptyState={() => <p className={options.empty}>{uiMessages[language][found ? 'noMatch' : 'loading']}</p>}
      >
        {profiles.map(({ url, packageId, name, title, ...rest }) => (
          <ListBoxItem
            key={url}
            id={url}
            textValue={name}
            className={options.item}
            onAction={() => onChoose({ url, packageId })}
          >
            <span className={options.text}>
              {title[language] ?? title.en}
              <span className={options.detail}>
                {name} · {packageId}
              </span>
            </span>
            <Badge>{'errors' in rest ? messages.suggestion(rest.errors) : rest.type?.replace(/.*\//, '')}</Badge>
          </ListBoxItem>
        ))}
      </ListBox>
    </Autocomplete>
  );
}
