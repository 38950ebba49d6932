import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '../../fhir/issue.ts';
import { shellMessages } from '../../messages/shell.ts';
import { useMessages } from '../settings/language.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';

export function ErrorPage({ error }: { readonly error: unknown }): ReactNode {
  const messages = useMessages(shellMessages);
  return (
    <EmptyState
      isPage
      icon={TriangleAlert}
      title={messages.errorTitle}
      action={<Button onPress={() => location.reload()}>{messages.reload}</Button>}
    >
      <p role="alert">{messageOf(error)}</p>
      <p>{messages.errorHelp}</p>
    </EmptyState>
  );
}
