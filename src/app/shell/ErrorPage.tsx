import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '../../fhir/issue.ts';
import { shellMessages } from '../../messages/shell.ts';
import { useMessages } from '../settings/language.ts';
import { EmptyState } from '../ui/EmptyState.tsx';
import { ReloadButton } from '../ui/ReloadButton.tsx';

export function ErrorPage({ error }: { readonly error: unknown }): ReactNode {
  const messages = useMessages(shellMessages);
  return (
    <EmptyState isPage icon={TriangleAlert} title={messages.errorTitle} action={<ReloadButton />}>
      <p role="alert">{messageOf(error)}</p>
      <p>{messages.errorHelp}</p>
    </EmptyState>
  );
}
