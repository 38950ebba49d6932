import type { QueryFilters } from '@tanstack/react-query';
import { engine } from '../engine/engine.ts';
import { queryClient } from '../query-client.ts';

const otherTabs = new BroadcastChannel('calque-packages');

/** Any answer of the engine may depend on the packages. */
function refreshAnswers(): Promise<void> {
  const predicate: QueryFilters['predicate'] = ({ meta }) => !meta?.isPackageIndependent;
  // What is not on screen is dropped, so that it cannot show for a moment when it comes back.
  queryClient.removeQueries({ predicate, type: 'inactive' });
  return queryClient.invalidateQueries({ predicate });
}

export function announcePackageChange(id: string): Promise<void> {
  otherTabs.postMessage(id);
  return refreshAnswers();
}

export function followOtherTabs(): void {
  otherTabs.onmessage = ({ data: id }: MessageEvent<string>) => void engine.reloadPackage(id).then(refreshAnswers);
}
