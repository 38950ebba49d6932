import type { ReactNode } from 'react';
import { guideMessages } from '../../messages/guides.ts';
import { describeMessage } from '../../messages/issues/describe.ts';
import type { PackageDetails } from '../../worker/package-details.ts';
import { AddPackageButton } from '../packages/AddPackageButton.tsx';
import { useLanguage } from '../settings/language.ts';
import { Notice } from '../ui/Notice.tsx';
import styles from './GuidePage.module.css';

export function GuideNotices({ info, missing, problems }: PackageDetails): ReactNode {
  const language = useLanguage();
  const messages = guideMessages[language];
  return (
    <>
      {info.origin === 'restated' && (
        <Notice action={<AddPackageButton reference={info.id} label={messages.addOfficial} />}>
          {messages.restated}
        </Notice>
      )}
      {missing.length > 0 && (
        <Notice
          tone="warning"
          title={messages.missingTitle(missing.length)}
          action={missing.map((reference) => (
            <AddPackageButton key={reference} reference={reference} />
          ))}
        >
          {messages.missingHelp}
        </Notice>
      )}
      {problems.length > 0 && (
        <Notice tone="warning">
          <details open={problems.length <= 3}>
            <summary className={styles.summary}>{messages.problems(problems.length)}</summary>
            <ul className={styles.problems}>
              {problems.map(({ path, what }, at) => (
                <li key={at}>
                  <code className={styles.line}>{path}</code> {describeMessage(what, language)}
                </li>
              ))}
            </ul>
          </details>
        </Notice>
      )}
    </>
  );
}
