import { Engine, inWords } from './api/engine.ts';
import type { Calque, CalqueOptions } from './api/types.ts';
import { openBundledLibrary } from './node/installation.ts';
import { loadPackages } from './node/load-packages.ts';

export { fitSeries } from './api/fit.ts';
export { CalqueError } from './api/types.ts';
export type { Calque, CalqueOptions, Fit, FitOptions, Notice, Validation, ValidationIssue } from './api/types.ts';

/** Loads the bundled definitions and the given packages. Keep the result: it gets faster as it compiles profiles. */
export function openCalque(options: CalqueOptions = {}): Promise<Calque> {
  const { packages = [], registry, cache, language } = options;
  return inWords(
    language,
    async () => new Engine(await loadPackages(await openBundledLibrary(), packages, { registry, cache }), options),
  );
}
