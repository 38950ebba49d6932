import { useMemo, type ReactNode } from 'react';
import { FormSession } from '../form/form-session.ts';
import { InstanceForm } from '../form/InstanceForm.tsx';
import type { EditorDocument } from './document/editor-document.ts';

export function FormPane({ document }: { readonly document: EditorDocument }): ReactNode {
  const session = useMemo(() => new FormSession(document), [document]);
  return <InstanceForm key={session.id} session={session} />;
}
