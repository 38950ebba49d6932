import type { ReactNode } from 'react';
import { uiMessages } from '../../messages/ui.ts';
import { useMessages } from '../settings/language.ts';
import { Button } from './Button.tsx';

export function ReloadButton(): ReactNode {
  const { reload } = useMessages(uiMessages);
  return <Button onPress={() => location.reload()}>{reload}</Button>;
}
