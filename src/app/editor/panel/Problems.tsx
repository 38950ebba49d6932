import { CircleCheck } from 'lucide-react';
import { memo, useDeferredValue, useState, type ReactNode } from 'react';
import { lineLocator } from '../../../fhir/formats/lines.ts';
import type { Issue, Severity } from '../../../fhir/issue.ts';
import { panelMessages } from '../../../messages/editor-panel.ts';
import { editorMessages } from '../../../messages/editor.ts';
import { describeIssue } from '../../../messages/issues/describe.ts';
import { useLanguage, useMessages } from '../../settings/language.ts';
import { createStore, useStore } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';
import { Failure } from '../../ui/Failure.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { PageSpinner } from '../../ui/Spinner.tsx';
import tones from '../../ui/tone.module.css';
import { pendingServerCalls } from '../document/checking.ts';
import type { DraftSession } from '../document/draft-session.ts';
import type { CheckResult, EditorDocument } from '../document/editor-document.ts';
import { FixAllButton } from './FixAllButton.tsx';
import panel from './Panel.module.css';
import { ProblemRow } from './ProblemRow.tsx';
import styles from './Problems.module.css';
import { SEVERITIES, SEVERITY_LOOKS } from './severities.ts';

const PAGE_SIZE = 40;

/** Best practices start hidden: nearly every draft lacks a narrative. */
const hiddenStore = createStore<readonly Severity[]>(['best-practice']);

function toggle(severity: Severity): void {
  const hidden = hiddenStore.get();
  hiddenStore.set(hidden.includes(severity) ? hidden.filter((other) => other !== severity) : [...hidden, severity]);
}

interface ResultProps {
  readonly document: EditorDocument;
  readonly result: CheckResult;
}

function Summary({ document, result: { counts } }: ResultProps): ReactNode {
  const messages = useMessages(panelMessages);
  const hidden = useStore(hiddenStore);
  const isAsking = useStore(pendingServerCalls) > 0;
  return (
    <div className={panel.bar}>
      <div role="group" aria-label={messages.filter} className={styles.filters}>
        {SEVERITIES.filter((severity) => counts[severity] > 0 || severity === 'error').map((severity) => {
          const { icon: Icon, tone } = SEVERITY_LOOKS[severity];
          return (
            <button
              key={severity}
              type="button"
              aria-pressed={!hidden.includes(severity)}
              className={tones[counts[severity] > 0 ? tone : 'neutral']}
              onClick={() => toggle(severity)}
            >
              <Icon aria-hidden size={13} />
              {messages.counts[severity](counts[severity])}
            </button>
          );
        })}
      </div>
      {isAsking && <span className={panel.quiet}>{messages.askingServer}</span>}
      <FixAllButton document={document} />
    </div>
  );
}

const ProblemList = memo(function ProblemList(props: ResultProps & Pick<ProblemsProps, 'onTry'>): ReactNode {
  const { document, result, onTry } = props;
  const { state, issues, counts } = result;
  const messages = useMessages(panelMessages);
  const hidden = useStore(hiddenStore);
  const [limit, setLimit] = useState(PAGE_SIZE);
  const severities = SEVERITIES.filter((severity) => !hidden.includes(severity));
  // A syntax error may be the cause of the others.
  const ordered = issues.toSorted((left, right) => Number(right.location === '') - Number(left.location === ''));
  const listed = severities.flatMap((wanted) => ordered.filter(({ severity }) => severity === wanted));
  if (listed.length === 0) {
    const isClean = counts.error + counts.warning + counts.unchecked === 0;
    return (
      <p className={panel.nothing}>
        {isClean && <CircleCheck aria-hidden size={15} />}
        {isClean ? messages.noProblem : messages.noneShown}
      </p>
    );
  }
  const shown = listed.slice(0, limit);
  const locate = lineLocator(state.text.slice(0, Math.max(...shown.map(({ range }) => range.start))));
  const unlisted = severities.reduce((sum, severity) => sum + counts[severity], -listed.length);
  return (
    <>
      <ul aria-label={messages.problems} className={styles.list}>
        {shown.map((issue, position) => (
          <ProblemRow key={position} line={locate(issue.range.start).line} {...{ document, state, issue, onTry }} />
        ))}
      </ul>
      {listed.length > limit ? (
        <Button variant="ghost" size="sm" className={styles.more} onPress={() => setLimit(limit * 2)}>
          {messages.showMore(listed.length + unlisted - limit)}
        </Button>
      ) : (
        unlisted > 0 && <p className={panel.nothing}>{messages.unlisted(unlisted)}</p>
      )}
    </>
  );
});

function Notes({ session }: Pick<ProblemsProps, 'session'>): ReactNode {
  const language = useLanguage();
  const { notes } = useStore(session.details);
  // Placeholders are marked where they stand.
  const isPlaceholder = ({ code }: Issue): boolean => code === 'example-placeholder';
  const texts = new Set(notes.filter((note) => !isPlaceholder(note)).map((note) => describeIssue(note, language)));
  if (texts.size === 0) return null;
  const dismiss = (
    <Button size="sm" variant="ghost" onPress={() => session.change({ notes: notes.filter(isPlaceholder) })}>
      {editorMessages[language].dismiss}
    </Button>
  );
  return (
    <Notice title={panelMessages[language].notes} action={dismiss} className={panel.notice}>
      {Array.from(texts, (text) => (
        <p key={text}>{text}</p>
      ))}
    </Notice>
  );
}

interface ProblemsProps {
  readonly session: DraftSession;
  readonly onTry: (issue: Issue) => void;
}

export function Problems({ session, onTry }: ProblemsProps): ReactNode {
  const { document } = session;
  const messages = useMessages(panelMessages);
  // The markers and the next key come first.
  const result = useDeferredValue(useStore(document.result));
  const failure = useStore(document.failure);
  if (failure)
    return (
      <Failure
        title={messages.failedTitle}
        error={failure}
        onRetry={() => document.refresh()}
        className={panel.notice}
      />
    );
  if (!result) return <PageSpinner />;
  return (
    <>
      <Summary document={document} result={result} />
      <div data-problems tabIndex={-1} className={panel.scroller}>
        <ProblemList document={document} result={result} onTry={onTry} />
        <Notes session={session} />
      </div>
    </>
  );
}
