import type { Database, Warehouse } from '../database.ts';
import { fail } from '../problem.ts';
import { completeCounts } from '../results/complete-counts.ts';
import { type Predictor, predictorFromRows } from '../results/predictor.ts';
import { probeQuery } from './probe-query.ts';
import type { ProbeSpec } from './spec.ts';

/** Counts in the database, then fills the empty months and computes c(t) here. */
export async function runProbe(spec: ProbeSpec, warehouse: Warehouse, database: Database): Promise<Predictor> {
  const { columns, rows } = await database.query(probeQuery(spec, warehouse));
  const predictor = completeCounts(predictorFromRows(columns, rows), spec);
  return predictor.series.length > 0 ? predictor : fail('nothing-counted');
}
