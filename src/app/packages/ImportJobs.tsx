import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { packageMessages } from '../../messages/packages.ts';
import { uiMessages } from '../../messages/ui.ts';
import { useLanguage } from '../settings/language.ts';
import { useStore } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { megabytes } from '../ui/megabytes.ts';
import { Notice } from '../ui/Notice.tsx';
import { Progress } from '../ui/Progress.tsx';
import { dismissJob, importJobs, type ImportJob } from './import-jobs.ts';
import styles from './packages.module.css';

export function JobProgress({ name, controller, progress: { stage, done, total } }: ImportJob): ReactNode {
  const language = useLanguage();
  const messages = packageMessages[language];
  return (
    <div className={styles.job}>
      <Progress
        label={messages.stages[stage](name)}
        value={total ? done / total : undefined}
        detail={stage === 'download' && done > 0 ? megabytes(done, language) : undefined}
      />
      <Button size="sm" isDisabled={stage === 'save'} onPress={() => controller.abort()}>
        {messages.cancel}
      </Button>
    </div>
  );
}

/** The imports under way, and those that failed. */
export function ImportJobs(): ReactNode {
  const language = useLanguage();
  return useStore(importJobs).map((job, at) =>
    job.failure === undefined ? (
      <JobProgress key={at} {...job} />
    ) : (
      <Notice
        key={at}
        tone="danger"
        title={packageMessages[language].failed(job.name)}
        action={
          <IconButton
            size="sm"
            icon={X}
            label={uiMessages[language].close}
            onPress={() => dismissJob(job.controller)}
          />
        }
      >
        {job.failure}
      </Notice>
    ),
  );
}
