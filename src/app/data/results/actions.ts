import type { Estimates } from '../../../warehouse/models/estimates.ts';
import type { FitOptions } from '../../../warehouse/models/fit.ts';
import { LEVEL_NAMES } from '../../../warehouse/omop/tables.ts';
import { fail } from '../../../warehouse/problem.ts';
import { completeCounts } from '../../../warehouse/results/complete-counts.ts';
import { belongTogether, linesOf, valuesOf } from '../../../warehouse/results/curves.ts';
import { type Predictor, SITE_LEVEL } from '../../../warehouse/results/predictor.ts';
import type { SavedResult } from '../../../warehouse/results/read-results.ts';
import { callWorker } from '../data-worker.ts';
import { type Result, type Run, runTask, session, update } from '../session.ts';

/** Levels count different things, so one is shown at a time: the one already chosen, or else the highest. */
function show(result: Result): void {
  const lines = linesOf(result.predictor, result.estimates);
  const stillValid = Object.entries(session().filters).filter(([key, value]) =>
    lines.some((line) => line.key[key] === value),
  );
  const levels = valuesOf(lines, SITE_LEVEL);
  const highest = Object.values(LEVEL_NAMES).find((level) => levels.includes(level));
  update({ result, picked: [], filters: { [SITE_LEVEL]: highest, ...Object.fromEntries(stillValid) } });
}

async function fitted(predictor: Predictor, run: Run): Promise<Omit<Result, 'origin'>> {
  const { fitOptions } = session();
  run.show({ kind: 'fit' });
  const estimates = await callWorker('fit', predictor, fitOptions);
  run.signal.throwIfAborted();
  return { predictor, estimates, fittedWith: fitOptions };
}

export async function showPredictor(predictor: Predictor, origin: Result['origin'], run: Run): Promise<void> {
  show({ origin, ...(await fitted(predictor, run)) });
}

function showEstimates(estimates: Estimates, origin: string): void {
  const { result } = session();
  const isOwn = result?.predictor && belongTogether(result.predictor, estimates);
  update({ fitOptions: { model: estimates.model } });
  show(isOwn ? { origin: result.origin, predictor: result.predictor, estimates } : { origin, estimates });
}

export async function showSaved(saved: SavedResult, file: string, run: Run): Promise<void> {
  if (saved.kind === 'estimates') return showEstimates(saved.estimates, file);
  const predictor = saved.kind === 'counts' ? completeCounts(saved.predictor, session().spec) : saved.predictor;
  if (predictor.series.length === 0) fail('nothing-counted', { file });
  const { result } = session();
  // Estimates that were loaded first are kept for their predictor.
  const waiting = result?.predictor ? undefined : result?.estimates;
  if (waiting && belongTogether(predictor, waiting)) show({ origin: file, predictor, estimates: waiting });
  else await showPredictor(predictor, file, run);
}

export function refit(fitOptions: FitOptions): void {
  update({ fitOptions });
  runTask(async (run) => {
    const { result } = session();
    if (result?.predictor) update({ result: { origin: result.origin, ...(await fitted(result.predictor, run)) } });
  });
}
