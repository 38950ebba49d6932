import { Fragment, memo, useImperativeHandle, useRef, type ReactNode, type Ref } from 'react';
import type { TextRange } from '../../fhir/issue.ts';
import { noteMessages } from '../../messages/note.ts';
import { countBefore } from '../../notes/text/ranges.ts';
import { useMessages } from '../settings/language.ts';
import type { Highlight } from './highlights.ts';
import { updateForm } from './note-state.ts';
import styles from './NoteText.module.css';

export interface NoteTextHandle {
  /** Selects a range, and scrolls to it. */
  readonly reveal: (range: TextRange) => void;
}

interface NoteTextProps {
  readonly text: string;
  readonly highlights: readonly Highlight[];
  readonly ref: Ref<NoteTextHandle>;
}

/** One line, with its highlights as JSON and counted from its start: typing then redraws no other line. */
const Line = memo(function Line({ text, marks }: { readonly text: string; readonly marks: string }): ReactNode {
  const messages = useMessages(noteMessages);
  const highlights: Highlight[] = JSON.parse(marks);
  return (
    <div>
      {highlights.map(({ start, end, kind, flag }, at) => (
        <Fragment key={at}>
          {text.slice(highlights[at - 1]?.end ?? 0, start)}
          <mark data-column={start} data-kind={kind} data-flag={flag && messages[flag]}>
            {text.slice(start, end)}
          </mark>
        </Fragment>
      ))}
      {`${text.slice(highlights.at(-1)?.end ?? 0)}\n`}
    </div>
  );
});

function linesOf(text: string, highlights: readonly Highlight[]): ReactNode[] {
  let offset = 0;
  return text.split('\n').map((line, number) => {
    const [start, end] = [offset, offset + line.length];
    offset = end + 1;
    const own = highlights
      .slice(Math.max(countBefore(highlights, start) - 1, 0), countBefore(highlights, end))
      .filter((mark) => mark.end > start)
      .map((mark) => ({ ...mark, start: Math.max(mark.start - start, 0), end: mark.end - start }));
    return <Line key={number} text={line} marks={JSON.stringify(own)} />;
  });
}

/** A plain text area over a copy of its text that carries the highlights. The table says the same to a screen reader. */
export function NoteText({ text, highlights, ref }: NoteTextProps): ReactNode {
  const messages = useMessages(noteMessages);
  const copy = useRef<HTMLDivElement>(null);
  const area = useRef<HTMLTextAreaElement>(null);
  useImperativeHandle(ref, () => ({
    reveal({ start, end }) {
      area.current?.focus({ preventScroll: true });
      area.current?.setSelectionRange(start, end);
      const lines = text.slice(0, start).split('\n');
      const line = copy.current?.children[lines.length - 1];
      (line?.querySelector(`[data-column="${lines.at(-1)?.length}"]`) ?? line)?.scrollIntoView({ block: 'center' });
    },
  }));
  return (
    <div className={styles.frame}>
      <div className={styles.sheet}>
        <div ref={copy} aria-hidden className={styles.highlights}>
          {linesOf(text, highlights)}
        </div>
        <textarea
          ref={area}
          aria-label={messages.text}
          placeholder={messages.textPlaceholder}
          lang="fr"
          // Some browsers check spelling on a server.
          spellCheck={false}
          autoComplete="off"
          value={text}
          onChange={({ target }) => updateForm({ text: target.value })}
        />
      </div>
    </div>
  );
}
