import type { ReactNode } from 'react';
import { noteMessages } from '../../messages/note.ts';
import { DEFAULT_HISTORY_LIMIT_DAYS, MAX_HISTORY_LIMIT_DAYS } from '../../notes/options.ts';
import { useMessages } from '../settings/language.ts';
import { Button } from '../ui/Button.tsx';
import { Card } from '../ui/Card.tsx';
import { Switch } from '../ui/Switch.tsx';
import { TextField } from '../ui/TextField.tsx';
import { DEFAULT_LISTS, updateForm, validDate, validLimit, type NoteForm } from './note-state.ts';
import styles from './NotePage.module.css';

export function RuleCard({ form }: { readonly form: NoteForm }): ReactNode {
  const messages = useMessages(noteMessages);
  const { noteDate, birthDate, useDates } = form;
  const field = (
    name: 'noteDate' | 'birthDate' | 'historyLimit' | 'cues' | 'terminations',
  ): { label: string; value: string; onChange: (value: string) => void } => ({
    label: messages[name],
    value: form[name],
    onChange: (value) => updateForm({ [name]: value }),
  });
  const toggle = (name: 'useSections' | 'useDates' | 'closestDatesOnly'): ReactNode => (
    <Switch isSelected={form[name]} onChange={(isOn) => updateForm({ [name]: isOn })}>
      {messages[name]}
    </Switch>
  );
  const dateError = (typed: string): string | undefined => (typed && !validDate(typed) ? messages.notADate : undefined);
  const isBornLater = validDate(noteDate) !== undefined && birthDate > noteDate;
  return (
    <Card title={messages.rule}>
      {toggle('useSections')}
      {toggle('useDates')}
      <div className={styles.pair}>
        <TextField type="date" {...field('noteDate')} error={dateError(noteDate)} />
        <TextField
          type="date"
          {...field('birthDate')}
          error={dateError(birthDate) ?? (isBornLater ? messages.bornAfterNote : undefined)}
        />
      </div>
      {useDates && (
        <>
          <TextField
            inputMode="numeric"
            {...field('historyLimit')}
            error={
              validLimit(form.historyLimit) === undefined
                ? messages.notALimit(MAX_HISTORY_LIMIT_DAYS, DEFAULT_HISTORY_LIMIT_DAYS)
                : undefined
            }
          />
          {toggle('closestDatesOnly')}
        </>
      )}
      <details className={styles.lists}>
        <summary>{messages.lists}</summary>
        <p className={styles.muted}>{messages.listsHelp}</p>
        <div className={styles.pair}>
          <TextField rows={8} spellCheck="false" {...field('cues')} />
          <TextField rows={8} spellCheck="false" {...field('terminations')} />
        </div>
        <Button
          size="sm"
          isDisabled={form.cues === DEFAULT_LISTS.cues && form.terminations === DEFAULT_LISTS.terminations}
          onPress={() => updateForm(DEFAULT_LISTS)}
        >
          {messages.restoreLists}
        </Button>
      </details>
    </Card>
  );
}
