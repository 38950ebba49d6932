import { withLibrary } from '../library.ts';
import type { Analysis } from './analysis.ts';
import type { Instance } from './instance.ts';

/** Runs repeatable work on a validated instance. Calls about the same text share one validation. */
export async function withAnalysis<Result>(instance: Instance, work: (analysis: Analysis) => Result): Promise<Result> {
  const { analyse } = await import('./analysis.ts');
  return withLibrary((library) => work(analyse(instance, library)));
}
