import { useMutation, useQuery } from '@tanstack/react-query';
import { CircleCheck, Download } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { uiMessages } from '../../messages/ui.ts';
import { offlineMessages } from '../../messages/offline.ts';
import { useLanguage, useMessages } from '../settings/language.ts';
import { useStore } from '../store.ts';
import { Badge } from '../ui/Badge.tsx';
import { Button } from '../ui/Button.tsx';
import { Card } from '../ui/Card.tsx';
import { megabytes } from '../ui/megabytes.ts';
import { Notice } from '../ui/Notice.tsx';
import { Progress } from '../ui/Progress.tsx';
import { ask } from './ask.ts';
import type { SiteFile } from './protocol.ts';
import { offlineStore, registerServiceWorker } from './registration.ts';

const BATCH_SIZE = 24;

const bytesOf = (files: readonly SiteFile[]): number => files.reduce((sum, { bytes }) => sum + bytes, 0);

async function activeWorker(): Promise<ServiceWorker> {
  const { active } = await navigator.serviceWorker.ready;
  if (!active) throw new Error('No service worker is active.');
  return active;
}

function StoreEverything(): ReactNode {
  const language = useLanguage();
  const messages = offlineMessages[language];
  const [storedBytes, setStoredBytes] = useState(0);
  const isCancelled = useRef(false);
  const { data: missing, refetch } = useQuery({
    queryKey: ['offline-files'],
    queryFn: async () => ask(await activeWorker(), { method: 'missingFiles' }),
    staleTime: 0,
    refetchOnWindowFocus: false,
    meta: { isPackageIndependent: true },
  });
  const storing = useMutation({
    async mutationFn(files: readonly SiteFile[]) {
      isCancelled.current = false;
      // Asks the browser not to evict the files when the disk runs low.
      void navigator.storage.persist();
      for (let done = 0; done < files.length && !isCancelled.current; done += BATCH_SIZE) {
        setStoredBytes(bytesOf(files.slice(0, done)));
        const paths = files.slice(done, done + BATCH_SIZE).map(({ path }) => path);
        await ask(await activeWorker(), { method: 'store', paths });
      }
    },
    onSettled: () => refetch(),
  });

  if (!missing) return null;
  if (missing.length === 0) return <Notice tone="success">{messages.everythingStored}</Notice>;
  const total = bytesOf(missing);
  return (
    <>
      <p>{messages.essentialsStored}</p>
      {storing.error && <Notice tone="danger">{messages.storeFailed(storing.error.message)}</Notice>}
      {storing.isPending && (
        <Progress label={messages.storingRest} value={storedBytes / total} detail={megabytes(storedBytes, language)} />
      )}
      <div>
        {storing.isPending ? (
          <Button onPress={() => (isCancelled.current = true)}>{uiMessages[language].cancel}</Button>
        ) : (
          <Button icon={Download} onPress={() => storing.mutate(missing)}>
            {messages.storeRest(megabytes(total, language))}
          </Button>
        )}
      </div>
    </>
  );
}

export function OfflineCard(): ReactNode {
  const messages = useMessages(offlineMessages);
  const { tryAgain } = useMessages(uiMessages);
  const state = useStore(offlineStore);
  const badge = (
    <Badge tone="success" icon={CircleCheck}>
      {messages.ready}
    </Badge>
  );
  return (
    <Card title={messages.title} actions={state === 'ready' && badge}>
      {state === 'unavailable' && <Notice>{messages.unavailable}</Notice>}
      {state === 'storing' && <Progress label={messages.storingEssentials} />}
      {state === 'failed' && (
        <Notice
          tone="warning"
          action={
            <Button size="sm" onPress={() => void registerServiceWorker()}>
              {tryAgain}
            </Button>
          }
        >
          {messages.failed}
        </Notice>
      )}
      {state === 'ready' && <StoreEverything />}
    </Card>
  );
}
