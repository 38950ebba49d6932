import type { ReactNode } from 'react';
import type { Message } from '../../../fhir/issue.ts';
import { usePart } from '../../use-part.ts';
import { useLanguage } from '../../settings/language.ts';

/** An engine's message in words. The catalogue is large and seldom needed here, so it loads on demand. */
export function MessageText({ of }: { readonly of: Message }): ReactNode {
  const language = useLanguage();
  const { data: loaded, error } = usePart('describe-message', () => import('../../../messages/issues/describe.ts'));
  return loaded?.describeMessage(of, language) ?? error?.message ?? '…';
}
