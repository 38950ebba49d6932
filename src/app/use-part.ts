import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { loadPart } from './load-part.ts';

/** A module that a component loads on demand. `name` is unique in the app. */
export function usePart<Part>(name: string, load: () => Promise<Part>, enabled = true): UseQueryResult<Part> {
  return useQuery({ queryKey: [name], queryFn: () => loadPart(load), enabled, meta: { isPackageIndependent: true } });
}
