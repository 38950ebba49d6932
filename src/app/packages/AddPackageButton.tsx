import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { packageMessages } from '../../messages/packages.ts';
import { useMessages } from '../settings/language.ts';
import { useStore } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { toast } from '../ui/toast.ts';
import { Tooltip } from '../ui/Tooltip.tsx';
import { addFromRegistry, importJobs } from './import-jobs.ts';
import { JobProgress } from './ImportJobs.tsx';
import styles from './packages.module.css';
import { useRegistryHosts } from './registry.ts';

interface AddPackageButtonProps {
  /** `name#version`, or a name for its latest version. */
  readonly reference: string;
  readonly label?: string;
}

/** Adds a package from the registry in one click. Every query is refreshed once it is there. */
export function AddPackageButton({ reference, label }: AddPackageButtonProps): ReactNode {
  const messages = useMessages(packageMessages);
  const host = useRegistryHosts();
  const job = useStore(importJobs).find(({ name, failure }) => name === reference && failure === undefined);
  if (job) return <JobProgress {...job} />;
  const onFailure = (failure: string): void => toast(`${messages.failed(reference)}. ${failure}`, { tone: 'danger' });
  return (
    <Tooltip content={messages.addTooltip(reference, host)}>
      <Button
        size="sm"
        icon={Download}
        className={styles.add}
        onPress={() => void addFromRegistry(reference, { onFailure })}
      >
        {label ?? messages.add(reference)}
      </Button>
    </Tooltip>
  );
}
