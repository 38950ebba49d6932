import type { Language } from '../../messages/catalogue.ts';
import { dataCliMessages } from '../../messages/data-cli.ts';
import { estimateRecords, estimatesCsv, fitPredictor } from '../../warehouse/models/estimates.ts';
import type { FitOptions } from '../../warehouse/models/fit.ts';
import type { ReadOptions } from '../../warehouse/omop/load-table.ts';
import { CommandFailure, EXIT } from '../failure.ts';
import { print, warn } from '../output.ts';
import { inWords, readSaved } from './inputs.ts';

export interface FitCommandOptions extends FitOptions, ReadOptions {
  readonly format: 'csv' | 'json';
}

function idleOption({
  model,
  algorithm,
  loss,
  quantile,
  minWidth,
}: FitOptions): [option: string, context: string] | undefined {
  if (algorithm === 'quantile' && model !== 'step') return ['--algorithm quantile', `--model ${model}`];
  if (minWidth !== undefined && model === 'step') return ['--min-width', '--model step'];
  if (algorithm === 'quantile' && loss) return ['--loss', '--algorithm quantile'];
  return algorithm !== 'quantile' && quantile !== undefined ? ['--quantile', '--algorithm loss'] : undefined;
}

export function printFit(path: string, options: FitCommandOptions, language: Language): Promise<number> {
  const text = dataCliMessages[language];
  return inWords(language, async () => {
    const idle = idleOption(options);
    if (idle) throw new CommandFailure(text.notForProbe(...idle));
    const saved = await readSaved(path, options, language);
    if (saved?.kind !== 'predictor') throw new CommandFailure(text.notAPredictor(path));
    const estimates = fitPredictor(saved.predictor, options);
    const missing = saved.predictor.series.length - estimates.rows.length;
    if (missing > 0) warn(text.noEstimate(missing));
    await print(
      options.format === 'json' ? `${JSON.stringify(estimateRecords(estimates), null, 2)}\n` : estimatesCsv(estimates),
    );
    return EXIT.fine;
  });
}
