import { expect, it } from 'vitest';
import { problemOf } from '../../testing/warehouse.ts';
import { textFile } from '../files/data-file.ts';
import { identify } from '../identify.ts';
import { estimateRecords, estimatesCsv, fitPredictor } from '../models/estimates.ts';
import { belongTogether, linesOf, meanCurve, normalisedCurve } from './curves.ts';
import { predictorCsv, withoutSiteNames } from './predictor.ts';

const read = async (text) => (await identify(textFile('saved.csv', text))).read();

const months = ['2020-01', '2020-02', '2020-03', '2020-04'];
const predictor = {
  keys: ['care_site_id', 'care_site_short_name', 'Label'],
  countColumns: ['n_visit'],
  series: [
    { key: ['007', 'Nord', '=A1'], months, c: [0.1, 0.4, 0.6, 0.5], counts: [[1, 4, 6, 5]] },
    { key: ['8', 'Sud, "bis"', ''], months, c: [0, 0, 1, 1], counts: [[0, 0, 2, 2]] },
  ],
};

it('loads again what it saved', async () => {
  expect(await read(predictorCsv(predictor))).toEqual({ kind: 'predictor', predictor });
  for (const model of ['step', 'rectangle']) {
    const estimates = fitPredictor(predictor, { model });
    expect(await read(estimatesCsv(estimates))).toEqual({ kind: 'estimates', estimates });
    expect(await read(JSON.stringify(estimateRecords(estimates)))).toEqual({ kind: 'estimates', estimates });
  }
});

it.each([
  ['a French spreadsheet', 'site;date;n_visit;c\na;01/02/2020;1 200;0,5\na;01/01/2020;0;0\n'],
  ['an American one', 'site,date,n_visit,c\na,1/1/2020,0,0%\na,2/1/2020,"1,200",50%\n'],
  ['pandas', ',site,date,n_visit,c\n0,a,2020-01-01,0.0,0.0\n1,a,2020-02-01,1200.0,5e-1\n'],
])('reads a predictor saved by %s', async (_, text) => {
  expect((await read(text)).predictor.series).toEqual([
    { key: ['a'], months: ['2020-01', '2020-02'], c: [0, 0.5], counts: [[0, 1200]] },
  ]);
});

it("knows the site's columns in any case", async () => {
  expect((await read('CARE_SITE_ID;Label;DATE;C\n1;a;2020-01;1\n')).predictor.keys).toEqual(['care_site_id', 'Label']);
});

it.each([
  ['date,c\n2020-01,\n', { code: 'number-invalid', line: 2, subject: 'c' }],
  ['date,c\n2020-01,1\n2020-01-15,1\n', { code: 'month-repeated', line: 3 }],
  ['date,c\n02/03/2020,1\n', { code: 'date-ambiguous', line: 2 }],
  ['date,c\n2020-01,0,5\n', { code: 'row-width', line: 2 }],
  ['t_0,c_0\n2020-01,1\n', { code: 'column-missing', subject: 'error' }],
])('stops at %j', async (text, problem) => {
  expect(await problemOf(() => read(text))).toMatchObject(problem);
});

it('pairs estimates with their series, with or without site names', () => {
  const estimates = fitPredictor(withoutSiteNames(predictor), { model: 'step' });
  expect(belongTogether(predictor, estimates)).toBe(true);
  expect(belongTogether({ ...predictor, series: predictor.series.slice(1) }, estimates)).toBe(false);
  const lines = linesOf(predictor, estimates);
  expect(meanCurve(lines)[2]).toEqual({ month: '2020-03', c: 0.8, fitted: 0.75, count: 8 });
  // Before t₀ the value is c itself; from t₀ on it is c / c₀.
  expect(normalisedCurve(lines).map(({ offset, mean }) => [offset, mean])).toEqual([
    [-2, 0],
    [-1, 0.05],
    [0, 0.9],
    [1, 1.1],
    [2, 1],
  ]);
});
