import type { ReactNode } from 'react';
import { shellMessages } from '../../messages/shell.ts';
import { useMessages } from '../settings/language.ts';
import { Page } from '../ui/Page.tsx';

export function HomePage(): ReactNode {
  return <Page title={useMessages(shellMessages).guides} />;
}
