import { queryOptions } from '@tanstack/react-query';
import { queryClient } from '../query-client.ts';
import { listDrafts, onDraftChange } from './draft-store.ts';

/** Every draft, the latest first. It follows saves, in this tab and in others. */
export const draftsQuery = queryOptions({
  queryKey: ['drafts'],
  queryFn: listDrafts,
  meta: { isPackageIndependent: true },
});

onDraftChange(() => void queryClient.invalidateQueries({ queryKey: draftsQuery.queryKey }));
