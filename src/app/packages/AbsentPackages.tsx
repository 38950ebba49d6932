import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { packageMessages } from '../../messages/packages.ts';
import { inventoryQuery } from '../catalogue/queries.ts';
import { useMessages } from '../settings/language.ts';
import { Notice } from '../ui/Notice.tsx';
import { ReloadButton } from '../ui/ReloadButton.tsx';

/** Says that the engine started without the site's packages, or without the user's. */
export function AbsentPackages(): ReactNode {
  const messages = useMessages(packageMessages);
  const { siteFailure, storeFailure } = useQuery(inventoryQuery).data ?? {};
  if (!siteFailure && !storeFailure) return null;
  return (
    <Notice tone="warning" action={<ReloadButton />}>
      {siteFailure && <p>{messages.siteFailure(siteFailure)}</p>}
      {storeFailure && <p>{messages.storeFailure(storeFailure)}</p>}
    </Notice>
  );
}
