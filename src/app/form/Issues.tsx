import type { ReactNode } from 'react';
import type { FormIssue, FormItem } from '../../fhir/authoring/form/model.ts';
import { formMessages } from '../../messages/form.ts';
import { describeIssue, describeMessage } from '../../messages/issues/describe.ts';
import { useLanguage, useMessages } from '../settings/language.ts';
import { classNames } from '../ui/class-names.ts';
import { STATUS_ICONS } from '../ui/tone.ts';
import { offersUuid } from './controls/uuid.ts';
import { useSession } from './form-session.ts';
import styles from './form.module.css';
import { wordingOf } from './labels.ts';

interface IssuesProps {
  readonly id: string;
  readonly issues: readonly FormIssue[];
  /** Whether the empty control leaves room for “Required”, so that nothing moves when it goes. */
  readonly canInset?: boolean;
}

export const hasRoomForWord = ({ types, control, type, subject }: FormItem): boolean =>
  !types && control?.kind !== 'resource' && control?.kind !== 'quantity' && !offersUuid(type, subject);

export function Issues({ id, issues, canInset }: IssuesProps): ReactNode {
  const session = useSession();
  const language = useLanguage();
  const messages = useMessages(formMessages);
  const wordsOf = (issue: FormIssue): string => {
    // The validator's examples are written as the text needs them, not as they are typed here.
    const { found = '', type } = issue.params;
    if (issue.code === 'date-invalid' && type !== 'instant' && !String(found).includes('T'))
      return messages.notADate(String(found));
    if (!issue.missing || issue.hint) return describeIssue(issue, language);
    return issue.missing === 'own' ? messages.required : messages.missing(wordingOf(issue.missing, language).label);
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
