import type { ReactNode } from 'react';
import { useStore } from '../store.ts';
import { LanguageContext, languageStore } from './language.ts';

export function LanguageProvider({ children }: { readonly children: ReactNode }): ReactNode {
  return <LanguageContext value={useStore(languageStore)}>{children}</LanguageContext>;
}
