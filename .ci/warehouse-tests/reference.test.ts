import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { calque, suiteFolder } from '../../src/testing/warehouse-cli.ts';
import { createSchema, POSTGRES } from './server.ts';

const pathOf = (...parts) => join(process.env.CALQUE_REFERENCE, ...parts);
const read = (...parts) => readFileSync(pathOf(...parts), 'utf8').replaceAll('\r\n', '\n');
const { save } = suiteFolder();

const tables = readdirSync(pathOf('omop/tables')).map((name) => [basename(name, '.csv'), read('omop/tables', name)]);
await createSchema('reference', Object.fromEntries(tables));

/** The visits of each site and month, whatever their age range. */
function overAges(csv) {
  const totals = {};
  for (const [site, , , month, count] of csv
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','))) {
    totals[`${site} ${month}`] = (totals[`${site} ${month}`] ?? 0) + Number(count);
  }
  return totals;
}

describe.each([
  ['DuckDB', [pathOf('omop/tables')]],
  ['PostgreSQL', ['--postgres', POSTGRES, '--schema', 'reference']],
])("EDS-TeVa's predictors on %s", (_, source) => {
  it.each(JSON.parse(read('omop/runs.json')))('$file', async ({ file, probe, predictor, parameters }) => {
    const per = predictor === 'per_visit_default' ? 'visit' : 'record';
    const options = ['--per', per, '--parameters', save('parameters.json', JSON.stringify(parameters))];
    const { out, err } = await calque('completeness', 'probe', probe, ...source, ...options);
    expect(err).toBe('');
    // EDS-TeVa's year of 356 days moves some visits to the next age range.
    const comparable = parameters.age_ranges ? overAges : (csv) => csv;
    expect(comparable(out)).toEqual(comparable(read('omop', file)));
  });
});

const FITS = {
  step_loss: [],
  step_loss_l1: ['--loss', 'l1'],
  step_quantile: ['--algorithm', 'quantile'],
  step_quantile_q50: ['--algorithm', 'quantile', '--quantile', '0.5'],
  rectangle_loss: ['--model', 'rectangle'],
  rectangle_loss_w6: ['--model', 'rectangle', '--min-width', '6'],
};
const series = JSON.parse(read('fits.json'));
const rows = series.flatMap(({ name, months, c }) => months.map((month, index) => `${name},${month},${c[index]}\n`));
const predictor = save('predictor.csv', `name,date,c\n${rows.join('')}`);

/** EDS-TeVa's estimate, with its slips undone from its own figures. */
function corrected(fit, { months, c, expected }) {
  const reference = expected[fit];
  if (fit.startsWith('step_quantile')) {
    // It finds no start when no month is strictly above c₀, which is then the maximum.
    const c_0 = reference?.c_0 ?? Math.max(...c);
    const start = c.findIndex((value) => value >= c_0);
    if (months[start] === reference?.t_0) return reference;
    return {
      t_0: months[start],
      c_0,
      error: c.slice(start).reduce((sum, value) => sum + (value - c_0) ** 2, 0) / (c.length - start),
    };
  }
  if (!reference?.t_1) return reference;
  // Its error takes in the month t₁ as well.
  const end = months.indexOf(reference.t_1);
  const width = end - months.indexOf(reference.t_0);
  const error = (reference.error * (width + 1) - (c[end] - reference.c_0) ** 2) / width;
  // Where its rounding broke a true tie, the earliest of the equal candidates is expected.
  return { ...reference, error, ...reference.alternatives?.[0] };
}

describe.each(Object.entries(FITS))("EDS-TeVa's %s", async (fit, options) => {
  const estimates = JSON.parse((await calque('completeness', 'fit', predictor, '--format', 'json', ...options)).out);
  it.each(series)('$name', (one) => {
    const [found, expected] = [estimates.find(({ name }) => name === one.name), corrected(fit, one)];
    if (!expected) return expect(found).toBeUndefined();
    expect([found.t_0, found.t_1]).toEqual([expected.t_0, expected.t_1]);
    expect(Math.abs(found.c_0 - expected.c_0)).toBeLessThan(1e-9);
    expect(Math.abs(found.error - expected.error)).toBeLessThan(1e-9);
  });
});
