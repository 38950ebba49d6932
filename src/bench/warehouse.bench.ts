import { seeded } from '../warehouse/demo/hospitals.ts';
import { fitPredictor } from '../warehouse/models/estimates.ts';
import { monthText } from '../warehouse/months.ts';
import { median, millisecondsOf, report } from './measure.ts';

const [SERIES, MONTHS, RUNS] = [10_000, 120, 3];
const TARGETS_MS = [
  ['step', 2000],
  ['rectangle', 10_000],
] as const;

const random = seeded(1);
const months = Array.from({ length: MONTHS }, (_, month) => monthText(2015 * 12 + month));
const series = Array.from({ length: SERIES }, (_, site) => {
  const [start, end] = [random() * 60, 70 + random() * 70];
  const c = months.map((_month, index) => (index >= start && index < end ? 0.7 : 0) + random() * 0.3);
  return { key: [`${site}`], months, c, counts: [] };
});

for (const [model, target] of TARGETS_MS) {
  const fit = (): unknown => fitPredictor({ keys: ['care_site_id'], countColumns: [], series }, { model });
  const elapsed = median(Array.from({ length: RUNS }, () => millisecondsOf(fit)));
  report(
    `${model}: ${SERIES} series of ${MONTHS} months fitted in ${elapsed.toFixed(0)} ms`,
    `under ${target} ms`,
    elapsed < target,
  );
}
