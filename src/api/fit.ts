import { describeProblem } from '../messages/data-problems.ts';
import { fitSeries as fit } from '../warehouse/models/fit.ts';
import { fail, WarehouseError } from '../warehouse/problem.ts';
import { CalqueError, type Fit, type FitOptions } from './types.ts';

/**
 * Fits a completeness model to monthly values. There is no fit for an empty series, nor a rectangle for one that is
 * no longer than `minWidth`.
 */
export function fitSeries(values: readonly number[], options: FitOptions): Fit | undefined {
  try {
    const bad = values.findIndex((value) => !Number.isFinite(value));
    if (bad !== -1) fail('number-invalid', { subject: `values[${bad}]`, value: `${values[bad]}` });
    return fit(values, options);
  } catch (error) {
    if (!(error instanceof WarehouseError)) throw error;
    throw new CalqueError({ code: error.problem.code, message: describeProblem(error.problem, 'en') });
  }
}
