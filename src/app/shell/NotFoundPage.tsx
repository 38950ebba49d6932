import { Compass } from 'lucide-react';
import type { ReactNode } from 'react';
import { shellMessages } from '../../messages/shell.ts';
import { useMessages } from '../settings/language.ts';
import { ButtonLink } from '../ui/ButtonLink.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { usePageTitle } from '../ui/use-page-title.ts';

export function NotFoundPage(): ReactNode {
  const messages = useMessages(shellMessages);
  usePageTitle(messages.notFoundTitle);
  return (
    <EmptyState
      isPage
      icon={Compass}
      title={messages.notFoundTitle}
      action={<ButtonLink to="/">{messages.backToGuides}</ButtonLink>}
    >
      {messages.notFoundHelp}
    </EmptyState>
  );
}
