import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { problemOf } from '../../testing/warehouse.ts';
import { failures, fitPredictor } from './estimates.ts';
import { fitSeries } from './fit.ts';
import { density, mean } from './statistics.ts';

describe('the step', () => {
  it('starts where the loss is least, and measures the error from there', () => {
    expect(fitSeries([0, 0.1, 1, 0.5, 0.75], { model: 'step' })).toEqual({
      start: 2,
      end: 5,
      height: 0.75,
      error: 0.125 / 3,
    });
  });

  it('takes the first month when all are alike', () => {
    expect(fitSeries([0, 0, 0], { model: 'step' })).toEqual({ start: 0, end: 3, height: 0, error: 0 });
  });

  it('fits tiny values as it does large ones', () => {
    expect(fitSeries([0, 0, 1e-9, 1e-9], { model: 'step' }).start).toBe(2);
  });

  it('starts when c reaches the quantile, so that a clean step has an estimate', () => {
    expect(fitSeries([0, 0, 1, 1, 1], { model: 'step', algorithm: 'quantile' })).toEqual({
      start: 2,
      end: 5,
      height: 1,
      error: 0,
    });
    expect(fitSeries([0, 1, 0.5], { model: 'step', algorithm: 'quantile', quantile: 0.75 })).toMatchObject({
      start: 1,
      height: 0.75,
    });
  });

  it('is not thrown by the rounding of the position', () => {
    const ramp = Array.from({ length: 26 }, (_, month) => month);
    expect(0.28 * 25).toBeGreaterThan(7);
    expect(fitSeries(ramp, { model: 'step', algorithm: 'quantile', quantile: 0.28 }).start).toBe(7);
  });

  it('takes another loss and another metric', () => {
    const c = [0.5, 0.5, 1, 1];
    expect(fitSeries(c, { model: 'step' }).start).toBe(0);
    const metric = (plateau, height) => plateau.length + height;
    expect(fitSeries(c, { model: 'step', loss: (gap) => Math.abs(gap) ** 0.5, metric })).toMatchObject({
      start: 2,
      error: 3,
    });
  });
});

describe('the rectangle', () => {
  it('ends at the first month outside the plateau, which is no part of the error', () => {
    const series = {
      key: ['a'],
      months: ['2020-11', '2020-12', '2021-01', '2021-02', '2021-03'],
      c: [0, 1, 1, 1, 0],
      counts: [],
    };
    const { rows } = fitPredictor({ keys: ['site'], countColumns: [], series: [series] }, { model: 'rectangle' });
    expect(rows).toEqual([{ key: ['a'], t_0: '2020-12', c_0: 1, t_1: '2021-03', error: 0 }]);
  });

  it('needs more months than its least width', () => {
    expect(fitSeries([1, 1, 1], { model: 'rectangle' })).toBeUndefined();
    expect(fitSeries([1, 1, 1], { model: 'rectangle', minWidth: 2 })).toMatchObject({ start: 0, end: 2 });
  });
});

it('finds the least loss that trying every plateau finds', () => {
  const series = fc.array(
    fc.integer({ min: 0, max: 8 }).map((n) => n / 8),
    { minLength: 4, maxLength: 14 },
  );
  fc.assert(
    fc.property(series, fc.constantFrom('step', 'rectangle'), fc.constantFrom('l1', 'l2'), (c, model, loss) => {
      const cost = (start, end) =>
        mean(
          c.map(
            (value, month) =>
              Math.abs(value - (month >= start && month < end ? mean(c.slice(start, end)) : 0)) **
              (loss === 'l1' ? 1 : 2),
          ),
        );
      const plateaus = c.flatMap((_, start) =>
        (model === 'step' ? [c.length] : [...c.keys()].slice(start + 3)).map((end) => [start, end]),
      );
      const least = Math.min(...plateaus.map(([start, end]) => cost(start, end)));
      const { start, end } = fitSeries(c, { model, loss });
      expect([start, end]).toEqual(plateaus.find((plateau) => cost(...plateau) < least + 1e-12));
    }),
    { seed: 2, numRuns: 300 },
  );
});

it.each([{ quantile: 80 }, { minWidth: 0 }, { minWidth: 1.5 }, { model: 'rectangle', algorithm: 'quantile' }])(
  'refuses %j',
  async (options) => {
    expect((await problemOf(() => fitSeries([1], { model: 'step', ...options }))).code).toBe('parameter-invalid');
  },
);

it('holds thresholds inclusive', () => {
  const estimate = { key: [], t_0: '2020-01', c_0: 0.6, t_1: '2022-01', error: 0.05 };
  expect(failures(estimate, estimate)).toEqual([]);
  expect(failures(estimate, { t_0: '2019-12', c_0: 0.61, t_1: '2022-02', error: 0.04 })).toEqual([
    't_0',
    'c_0',
    't_1',
    'error',
  ]);
});

it('gives a density of area one, even for equal values', () => {
  for (const values of [
    [4, 5, 6],
    [5, 5],
  ])
    expect(density(values, 0, 10).reduce((area, { y }) => area + y / 10, 0)).toBeCloseTo(1, 3);
});
