import { useQuery } from '@tanstack/react-query';
import { useMemo, useState, type ReactNode } from 'react';
import { noteMessages } from '../../messages/note.ts';
import type { ValueSetSummary } from '../../notes/terms.ts';
import { haystack, matchScore, termsOf } from '../../worker/search/text-match.ts';
import { engine } from '../engine/engine.ts';
import { useLanguage, useMessages } from '../settings/language.ts';
import { Card } from '../ui/Card.tsx';
import { ComboBox } from '../ui/ComboBox.tsx';
import { TextField } from '../ui/TextField.tsx';
import { definitionId, optionOf } from './definition-options.ts';
import { updateForm, type NoteForm } from './note-state.ts';

const SHOWN_VALUE_SETS = 40;

interface TermsCardProps {
  readonly form: NoteForm;
  readonly summary: ValueSetSummary | undefined;
}

function ValueSetField({ form: { valueSet }, summary }: TermsCardProps): ReactNode {
  const messages = useMessages(noteMessages);
  const language = useLanguage();
  const [isWanted, setWanted] = useState(false);
  const [typed, setTyped] = useState<string>();
  const { data, error } = useQuery({
    queryKey: ['note-value-sets'],
    queryFn: () => engine.noteValueSets(),
    enabled: isWanted,
  });
  const searchable = useMemo(
    () =>
      (data ?? []).map((found) => ({
        found,
        text: haystack([found.title.en, found.title.fr, found.name], [found.url, found.packageId]),
      })),
    [data],
  );
  const items = useMemo(() => {
    const words = termsOf(typed ?? '');
    const matching = searchable.filter(({ text }) => words.length === 0 || matchScore(text, words) > 0);
    return matching.slice(0, SHOWN_VALUE_SETS).map(({ found }) => optionOf(found, language));
  }, [searchable, typed, language]);
  return (
    <ComboBox
      label={messages.valueSet}
      placeholder={messages.valueSetPlaceholder}
      description={summary ? messages.valueSetCodes(summary.codeCount, summary.isComplete) : messages.valueSetHelp}
      error={error?.message}
      emptyText={data ? undefined : messages.loading}
      items={items}
      value={valueSet ? definitionId(valueSet) : null}
      inputValue={typed ?? (valueSet ? optionOf(valueSet, language).label : '')}
      onFocus={() => setWanted(true)}
      onBlur={() => setTyped(undefined)}
      onInputChange={(input) => {
        setTyped(input);
        if (input === '') updateForm({ valueSet: undefined });
      }}
      onChange={(id) => {
        setTyped(undefined);
        updateForm({
          valueSet: data?.find((found) => definitionId(found) === id) ?? (id === null ? undefined : valueSet),
        });
      }}
    />
  );
}

export function TermsCard({ form, summary }: TermsCardProps): ReactNode {
  const messages = useMessages(noteMessages);
  return (
    <Card title={messages.terms}>
      <TextField
        label={messages.typedTerms}
        description={messages.typedTermsHelp}
        placeholder={messages.typedTermsPlaceholder}
        rows={3}
        spellCheck="false"
        value={form.terms}
        onChange={(terms) => updateForm({ terms })}
      />
      <ValueSetField form={form} summary={summary} />
    </Card>
  );
}
