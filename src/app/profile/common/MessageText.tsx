import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Message } from '../../../fhir/issue.ts';
import { loadPart } from '../../load-part.ts';
import { useLanguage } from '../../settings/language.ts';

/** An engine's message in words. The catalogue is large and seldom needed here, so it loads on demand. */
export function MessageText({ of }: { readonly of: Message }): ReactNode {
  const language = useLanguage();
  const { data: describe, error } = useQuery({
    queryKey: ['describe-message'],
    queryFn: async () => (await loadPart(() => import('../../../messages/issues/describe.ts'))).describeMessage,
    meta: { isPackageIndependent: true },
  });
  return describe?.(of, language) ?? error?.message ?? '…';
}
