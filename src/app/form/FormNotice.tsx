import type { ReactNode } from 'react';
import { issueId } from '../../fhir/authoring/form/model.ts';
import type { Issue } from '../../fhir/issue.ts';
import { formMessages } from '../../messages/form.ts';
import { describeIssue } from '../../messages/issues/describe.ts';
import { useLanguage, useMessages } from '../settings/language.ts';
import { Button } from '../ui/Button.tsx';
import { Failure } from '../ui/Failure.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useSession, type Picture } from './form-session.ts';
import styles from './form.module.css';

function Unreadable({ issue }: { readonly issue: Issue }): ReactNode {
  const session = useSession();
  const language = useLanguage();
  const messages = useMessages(formMessages);
  const { document } = session;
  return (
    <Notice tone="warning" title={messages.unreadable} className={styles.notice}>
      <p>{describeIssue(issue, language)}</p>
      <p className={styles.buttons}>
        <Button size="sm" onPress={() => document.reveal({ range: issue.range, focus: 'text' })}>
          {messages.showInText}
        </Button>
        {issue.remedy?.kind === 'replace-text' && (
          <Button size="sm" onPress={() => session.dispatch({ kind: 'fix', issue: issueId(issue), index: 0 })}>
            {messages.mend}
          </Button>
        )}
      </p>
    </Notice>
  );
}

/** Why the form cannot be used, and the way out. */
export function FormNotice({ picture: { model, failure } }: { readonly picture: Picture }): ReactNode {
  const session = useSession();
  const messages = useMessages(formMessages);
  if (failure)
    return (
      <Failure
        title={messages.failed}
        error={failure}
        onRetry={() => session.document.refresh()}
        className={styles.notice}
      />
    );
  return model?.status === 'unreadable' && <Unreadable issue={model.issue} />;
}
