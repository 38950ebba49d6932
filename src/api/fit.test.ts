import { expect, it } from 'vitest';
import { fitSeries } from './fit.ts';
import { CalqueError } from './types.ts';

it("fits with the caller's metric", () => {
  const metric = (plateau, height) => Math.max(...plateau.map((value) => Math.abs(value - height)));
  expect(fitSeries([0, 0, 1, 0.5], { model: 'step', metric })).toEqual({ start: 2, end: 4, height: 0.75, error: 0.25 });
});

it.each([
  [[1, NaN], { model: 'step' }, 'values[1]: “NaN” is not a number.'],
  [[1], { model: 'ramp' }, 'model does not accept ramp.'],
  [[1], { model: 'step', loss: 'l3' }, 'loss does not accept l3.'],
])('refuses %j with %j', (values, options, message) => {
  expect(() => fitSeries(values, options)).toThrow(CalqueError);
  expect(() => fitSeries(values, options)).toThrow(message);
});
