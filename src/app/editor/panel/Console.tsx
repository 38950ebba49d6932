import { X } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { JsonPointer } from '../../../fhir/json.ts';
import { panelMessages } from '../../../messages/editor-panel.ts';
import { describeMessage } from '../../../messages/issues/describe.ts';
import type { Evaluation } from '../../../worker/editor/fhirpath-console.ts';
import { engine } from '../../engine/engine.ts';
import { useLanguage, useMessages } from '../../settings/language.ts';
import { Button } from '../../ui/Button.tsx';
import { Failure } from '../../ui/Failure.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { Tooltip } from '../../ui/Tooltip.tsx';
import type { CheckResult, EditorDocument } from '../document/editor-document.ts';
import { paneToFocus } from '../layout.ts';
import styles from './Panel.module.css';
import { useAnswer } from './use-answer.ts';

export interface ConsoleInput {
  readonly expression: string;
  /** The element to evaluate on; the root by default. */
  readonly context?: { readonly pointer: JsonPointer; readonly location: string };
}

/** A half-typed expression is nearly always faulty, which is not worth saying at each key. */
const TYPING_MS = 200;

function Values({
  document,
  evaluation,
}: {
  readonly document: EditorDocument;
  readonly evaluation: Evaluation;
}): ReactNode {
  const language = useLanguage();
  const messages = panelMessages[language];
  if (evaluation.kind !== 'items') {
    return (
      <Notice tone="warning" title={messages.faulty} className={styles.notice}>
        {evaluation.kind === 'faulty' ? (
          <span lang={evaluation.language}>{evaluation.reason}</span>
        ) : (
          messages.noContext
        )}
      </Notice>
    );
  }
  const { items, total, doubt } = evaluation;
  return (
    <>
      {doubt && (
        <Notice title={messages.doubt} className={styles.notice}>
          {describeMessage(doubt, language)}
        </Notice>
      )}
      <p role="status" className={styles.nothing}>
        {total === 0 ? messages.emptyResult : messages.resultCount(total)}
        {total > items.length && messages.firstShown(items.length)}
      </p>
      <ol aria-label={messages.results} className={styles.values}>
        {items.map(({ type, text, place }, position) => (
          <li key={position}>
            <span>{type}</span>
            <code>{text}</code>
            {place && (
              <button type="button" onClick={() => document.reveal({ ...place, focus: paneToFocus() })}>
                {place.location}
              </button>
            )}
          </li>
        ))}
      </ol>
    </>
  );
}

interface ConsoleProps {
  readonly document: EditorDocument;
  readonly input: ConsoleInput;
  readonly onChange: (input: ConsoleInput) => void;
}

export function Console({ document, input, onChange }: ConsoleProps): ReactNode {
  const messages = useMessages(panelMessages);
  const [settled, setSettled] = useState(input);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(input), TYPING_MS);
    return () => clearTimeout(timer);
  }, [input]);
  const ask = useMemo(() => {
    const { expression, context } = settled;
    if (expression.trim() === '') return undefined;
    return ({ state }: CheckResult) => engine.evaluate(state, expression, context?.pointer ?? []);
  }, [settled]);
  const { value: evaluation, error, retry } = useAnswer(document, ask);
  // An invariant sent from the problems list brings the focus with it; moving through the tabs does not.
  const [takesFocus] = useState(() => window.document.activeElement?.closest('[data-problems]') !== null);
  return (
    <>
      <div className={styles.bar}>
        <TextField
          isMonospace
          autoFocus={takesFocus}
          spellCheck="false"
          aria-label={messages.expression}
          placeholder={messages.expressionHint}
          className={styles.grow}
          value={input.expression}
          onChange={(expression) => onChange({ ...input, expression })}
        />
        {input.context && (
          <Tooltip content={messages.toRoot}>
            <Button onPress={() => onChange({ expression: input.expression })}>
              {messages.context(input.context.location)}
              <X aria-hidden size={14} />
            </Button>
          </Tooltip>
        )}
      </div>
      <div tabIndex={0} role="group" aria-label={messages.console} className={styles.scroller}>
        {!ask && <p className={styles.nothing}>{messages.consoleHelp}</p>}
        <Failure error={error} onRetry={retry} className={styles.notice} />
        {evaluation && <Values document={document} evaluation={evaluation} />}
      </div>
    </>
  );
}
