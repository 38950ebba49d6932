import type { ReactNode } from 'react';
import type { Issue } from '../../../fhir/issue.ts';
import { panelMessages } from '../../../messages/editor-panel.ts';
import { describeIssue } from '../../../messages/issues/describe.ts';
import { mayHaveFix } from '../../../worker/editor/fixable.ts';
import type { ReportedIssue } from '../../../worker/editor/report.ts';
import { AddPackageButton } from '../../packages/AddPackageButton.tsx';
import { sourceHref } from '../../profile/links.ts';
import { useLanguage } from '../../settings/language.ts';
import tones from '../../ui/tone.module.css';
import type { DocumentState, EditorDocument } from '../document/editor-document.ts';
import { paneToFocus } from '../layout.ts';
import { FixMenu } from './FixMenu.tsx';
import styles from './Problems.module.css';
import { SEVERITY_LOOKS } from './severities.ts';

interface ProblemRowProps {
  readonly document: EditorDocument;
  readonly state: DocumentState;
  readonly issue: ReportedIssue;
  readonly line: number;
  readonly onTry: (issue: Issue) => void;
}

const MAX_SUPPLIERS = 3;

export function ProblemRow({ document, state, issue, line, onTry }: ProblemRowProps): ReactNode {
  const language = useLanguage();
  const messages = panelMessages[language];
  const { severity, location, source, row, range, pointer, suppliers, params } = issue;
  const { icon: Icon, tone } = SEVERITY_LOOKS[severity];
  return (
    <li className={`${styles.problem} ${tones[tone]}`}>
      <button
        type="button"
        className={styles.jump}
        onClick={() => document.reveal({ range, pointer, focus: paneToFocus() })}
      >
        <Icon role="img" aria-label={messages.severities[severity]} size={15} />
        <span>
          {describeIssue(issue, language)}{' '}
          <span className={styles.place}>
            {location && `${location} · `}
            {messages.line(line)}
          </span>
        </span>
      </button>
      <span className={styles.actions}>
        {row && (
          <a href={sourceHref(row)} title={row.elementId}>
            {source ? messages.askedBy(row.name) : messages.seeIn(row.name)}
          </a>
        )}
        {suppliers?.slice(0, MAX_SUPPLIERS).map((reference) => (
          <AddPackageButton key={reference} reference={reference} />
        ))}
        {params.expression !== undefined && (
          <button type="button" className={styles.action} onClick={() => onTry(issue)}>
            {messages.tryInvariant}
          </button>
        )}
        {mayHaveFix(issue) && <FixMenu {...{ document, state, issue }} />}
      </span>
    </li>
  );
}
