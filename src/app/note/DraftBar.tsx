import { useMutation, useQuery } from '@tanstack/react-query';
import { FilePlus2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { noteMessages } from '../../messages/note.ts';
import { referenceTo } from '../drafts/draft.ts';
import { draftsQuery } from '../drafts/queries.ts';
import { engine } from '../engine/engine.ts';
import { useLanguage, useMessages } from '../settings/language.ts';
import { createStore, useStore } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { Failure } from '../ui/Failure.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Select } from '../ui/Select.tsx';
import { createDrafts } from './create-drafts.ts';
import { definitionId, optionOf } from './definition-options.ts';
import type { Mention } from './mentions.ts';
import styles from './NotePage.module.css';

const PLACEHOLDER_SUBJECT = 'Patient/example';
/** More would bury the user's other drafts. */
const MAX_DRAFTS = 100;

const choicesStore = createStore<{ readonly profile?: string; readonly subject?: string }>({});

interface DraftBarProps {
  readonly mentions: readonly Mention[];
  readonly noteDate: string | undefined;
  /** The mentions are those of an earlier text. */
  readonly isStale: boolean;
}

export function DraftBar({ mentions, noteDate, isStale }: DraftBarProps): ReactNode {
  const messages = useMessages(noteMessages);
  const language = useLanguage();
  const choices = useStore(choicesStore);
  const {
    data: profiles = [],
    error,
    refetch,
  } = useQuery({
    queryKey: ['condition-profiles'],
    queryFn: () => engine.conditionProfiles(),
  });
  const { data: drafts = [] } = useQuery(draftsQuery);
  const subjects = [
    { id: PLACEHOLDER_SUBJECT, label: PLACEHOLDER_SUBJECT, description: messages.placeholderSubject },
    ...drafts
      .filter(({ resourceType }) => resourceType === 'Patient')
      .map((draft) => ({ id: referenceTo(draft), label: draft.name })),
  ];
  const subject = subjects.find(({ id }) => id === choices.subject)?.id ?? PLACEHOLDER_SUBJECT;
  const profile = profiles.find((own) => definitionId(own) === choices.profile) ?? profiles[0];
  const ticked = mentions.filter(({ isTicked }) => isTicked);
  const creation = useMutation({
    mutationFn: async () => profile && createDrafts(ticked, profile, { subject, noteDate }),
  });
  return (
    <div className={styles.draftBar}>
      <Failure error={error} onRetry={refetch} />
      <Failure error={creation.error} onRetry={creation.mutate} />
      {ticked.length > MAX_DRAFTS && <Notice tone="warning">{messages.tooMany(MAX_DRAFTS)}</Notice>}
      <Select
        label={messages.profile}
        placeholder={messages.loading}
        options={profiles.map((own) => optionOf(own, language))}
        value={profile && definitionId(profile)}
        onChange={(id) => choicesStore.set({ ...choices, profile: id })}
      />
      <Select
        label={messages.subject}
        options={subjects}
        value={subject}
        onChange={(id) => choicesStore.set({ ...choices, subject: id })}
      />
      <Button
        variant="primary"
        icon={FilePlus2}
        isDisabled={!profile || ticked.length === 0 || ticked.length > MAX_DRAFTS}
        isPending={isStale || creation.isPending}
        onPress={() => creation.mutate()}
      >
        {messages.create(ticked.length)}
      </Button>
    </div>
  );
}
