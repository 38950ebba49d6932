import type { ReactNode } from 'react';
import { useStore } from '../store.ts';
import type { EditorDocument } from './document/editor-document.ts';

export function FormPane({ document }: { readonly document: EditorDocument }): ReactNode {
  return <pre>{useStore(document.state).text}</pre>;
}
