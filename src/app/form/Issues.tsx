import type { ReactNode } from 'react';
import type { FormIssue } from '../../fhir/authoring/form/model.ts';
import { formMessages } from '../../messages/form.ts';
import { describeIssue, describeMessage } from '../../messages/issues/describe.ts';
import { useLanguage, useMessages } from '../settings/language.ts';
import { classNames } from '../ui/class-names.ts';
import { STATUS_ICONS } from '../ui/tone.ts';
import { useSession } from './form-session.ts';
import styles from './form.module.css';
import { wordingOf } from './labels.ts';

interface IssuesProps {
  readonly id: string;
  readonly issues: readonly FormIssue[];
  /** Whether they are those of an empty field, which then needs no naming. */
  readonly areOwn?: boolean;
  /** Whether the empty control leaves room for “Required”, so that nothing moves when it goes. */
  readonly canInset?: boolean;
}

export function Issues({ id, issues, areOwn, canInset }: IssuesProps): ReactNode {
  const session = useSession();
  const language = useLanguage();
  const messages = useMessages(formMessages);
  const wordsOf = (issue: FormIssue): string => {
    if (!issue.missing || issue.hint) return describeIssue(issue, language);
    return areOwn ? messages.required : messages.missing(wordingOf(issue.missing, language).label);
  };
  if (issues.length === 0) return undefined;
  const isOnlyRequired = canInset && issues.map(wordsOf).join() === messages.required;
  return (
    <ul id={id} className={classNames(styles.issues, isOnlyRequired && styles.inset)}>
      {issues.map((issue) => {
        const tone = issue.severity === 'error' ? 'danger' : issue.severity === 'warning' ? 'warning' : 'info';
        const Icon = STATUS_ICONS[tone];
        return (
          <li key={issue.id} data-tone={tone}>
            <Icon role="img" aria-label={messages.tones[tone]} size={13} />
            <span>
              {wordsOf(issue)}
              {issue.fixes.map((title, index) => (
                <button
                  key={index}
                  type="button"
                  className={styles.link}
                  onClick={() => session.dispatch({ kind: 'fix', issue: issue.id, index })}
                >
                  {describeMessage(title, language)}
                </button>
              ))}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
