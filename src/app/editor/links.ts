import type { ProfileChoice } from '../../worker/editor/instance.ts';
import { stringifySearch } from '../search-params.ts';

/** A profile's page; with an element, its row in the snapshot. */
export function profileHref({ url, packageId, elementId }: ProfileChoice & { readonly elementId?: string }): string {
  const search = { package: packageId, view: elementId && 'snapshot', element: elementId };
  return `#/profile/${encodeURIComponent(url)}${stringifySearch(search)}`;
}
