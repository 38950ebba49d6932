import { Eraser, FileText, FolderOpen, ScanText } from 'lucide-react';
import { useCallback, useMemo, useRef, type ReactNode } from 'react';
import { FileTrigger } from 'react-aria-components';
import type { TextRange } from '../../fhir/issue.ts';
import { noteMessages } from '../../messages/note.ts';
import { useMessages } from '../settings/language.ts';
import { useStore } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { Card } from '../ui/Card.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Failure } from '../ui/Failure.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Page } from '../ui/Page.tsx';
import { DraftBar } from './DraftBar.tsx';
import { highlightsOf } from './highlights.ts';
import { correctionsStore, mentionsOf } from './mentions.ts';
import { MentionTable } from './MentionTable.tsx';
import { openNoteFile, replaceNote } from './note-actions.ts';
import { formStore, validDate } from './note-state.ts';
import styles from './NotePage.module.css';
import { NoteText, type NoteTextHandle } from './NoteText.tsx';
import { RuleCard } from './RuleCard.tsx';
import { SAMPLE } from './sample.ts';
import { TermsCard } from './TermsCard.tsx';
import { useReading } from './use-reading.ts';

function NoteActions({ isEmpty }: { readonly isEmpty: boolean }): ReactNode {
  const messages = useMessages(noteMessages);
  return (
    <>
      <FileTrigger onSelect={(files) => void openNoteFile([...(files ?? [])])}>
        <Button size="sm" icon={FolderOpen}>
          {messages.openFile}
        </Button>
      </FileTrigger>
      <Button size="sm" icon={isEmpty ? FileText : Eraser} onPress={() => replaceNote(isEmpty ? SAMPLE : { text: '' })}>
        {isEmpty ? messages.trySample : messages.clear}
      </Button>
    </>
  );
}

export function NotePage(): ReactNode {
  const messages = useMessages(noteMessages);
  const form = useStore(formStore);
  const corrections = useStore(correctionsStore);
  const { reading, error, isStale, refetch } = useReading(form);
  const mentions = useMemo(() => (reading ? mentionsOf(reading, corrections) : []), [reading, corrections]);
  const highlights = useMemo(
    () => highlightsOf(mentions, reading?.text ?? '', form.text),
    [mentions, reading, form.text],
  );
  const noteText = useRef<NoteTextHandle>(null);
  const reveal = useCallback((range: TextRange) => noteText.current?.reveal(range), []);
  const hasTerms = form.terms.trim() !== '' || form.valueSet !== undefined;
  const empty = messages.empty[form.text === '' ? 'noText' : hasTerms ? 'noMatch' : 'noTerms'];
  const historyCount = mentions.filter(({ finding }) => finding.history).length;
  return (
    <Page
      title={messages.title}
      description={messages.description}
      width="wide"
      onFiles={(files) => void openNoteFile(files.map(({ file }) => file))}
    >
      <Notice>{messages.disclaimer}</Notice>
      <div className={styles.columns}>
        <Card title={messages.text} actions={<NoteActions isEmpty={form.text === ''} />}>
          <NoteText ref={noteText} text={form.text} highlights={highlights} />
        </Card>
        <div className={styles.side}>
          <TermsCard form={form} summary={reading?.valueSet} />
          <RuleCard form={form} />
        </div>
        <Card
          className={styles.mentions}
          title={messages.mentions}
          actions={
            <span role="status" className={styles.muted}>
              {mentions.length > 0 && messages.summary(mentions.length, historyCount)}
            </span>
          }
        >
          <Failure error={error} onRetry={refetch} />
          {reading?.lacksNoteDate && <Notice tone="warning">{messages.lacksNoteDate}</Notice>}
          {mentions.length > 0 ? (
            <>
              <MentionTable mentions={mentions} onReveal={reveal} />
              <DraftBar mentions={mentions} noteDate={validDate(form.noteDate)} isStale={isStale} />
            </>
          ) : (
            <EmptyState icon={ScanText} title={empty.title}>
              {empty.text}
            </EmptyState>
          )}
        </Card>
      </div>
    </Page>
  );
}
