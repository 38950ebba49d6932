import { useQuery } from '@tanstack/react-query';
import { TextInitial, WifiOff } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { formatOf } from '../../../fhir/formats/decode.ts';
import { editorMessages } from '../../../messages/editor.ts';
import { useMessages } from '../../settings/language.ts';
import { useTheme } from '../../settings/theme.ts';
import { Button } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { RetryButtons } from '../../ui/Failure.tsx';
import { SegmentedControl } from '../../ui/SegmentedControl.tsx';
import { PageSpinner } from '../../ui/Spinner.tsx';
import { attempt, convertText, formatText } from '../actions.ts';
import type { EditorDocument } from '../document/editor-document.ts';
import { useSelected } from '../use-selected.ts';
import { loadMonaco } from './load-monaco.ts';
import styles from './TextPane.module.css';

const SYNTAXES = [
  { id: 'json', label: 'JSON' },
  { id: 'xml', label: 'XML' },
] as const;

export function TextPane({ document }: { readonly document: EditorDocument }): ReactNode {
  const messages = useMessages(editorMessages);
  const theme = useTheme();
  const container = useRef<HTMLDivElement>(null);
  const format = useSelected(document.state, ({ text }) => formatOf(text));
  const {
    data: monaco,
    error,
    refetch,
  } = useQuery({
    queryKey: ['monaco'],
    queryFn: loadMonaco,
    meta: { isPackageIndependent: true },
  });
  useEffect(() => monaco?.applyTheme(theme), [monaco, theme]);
  useEffect(
    () => (container.current ? monaco?.mountTextEditor(container.current, document) : undefined),
    [monaco, document],
  );
  return (
    <>
      <div className={styles.bar}>
        <SegmentedControl
          label={messages.syntax}
          options={SYNTAXES}
          value={format}
          onChange={(to) => attempt(convertText(document, to))}
        />
        <Button variant="ghost" size="sm" icon={TextInitial} onPress={() => attempt(formatText(document))}>
          {messages.format}
        </Button>
        <span className={styles.hint}>{messages.textHint}</span>
      </div>
      {error && (
        <EmptyState
          icon={WifiOff}
          title={messages.textFailed}
          action={<RetryButtons error={error} onRetry={refetch} />}
        >
          <p role="alert">{error.message}</p>
        </EmptyState>
      )}
      {monaco ? <div ref={container} className={styles.editor} /> : !error && <PageSpinner />}
    </>
  );
}
