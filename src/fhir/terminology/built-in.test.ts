import { expect, test, vi } from 'vitest';
import { bundledLibrary } from '../../testing/library.ts';
import { settle } from '../pending.ts';
import { COUNTRIES, CURRENCIES, LANGUAGES, MEDIA_TYPES } from './built-in.ts';
import { terminologyOf } from './terminology.ts';
import { compareQuantities, EVERYDAY_UNITS, suggestUnit, UCUM, unitName } from './ucum.ts';

const terminology = terminologyOf(bundledLibrary);

test.each([
  [
    LANGUAGES,
    ['fr', 'br-FR', 'zh-hant-tw', 'es-419', 'de-CH-1996', 'gsw', 'en-x-own', 'i-klingon'],
    ['fr_FR', 'zz', 'fr-OO', 'french'],
  ],
  [MEDIA_TYPES, ['application/fhir+json', 'text/plain; charset=utf-8', 'json'], ['pdf', 'text/', 'text/plain; utf-8']],
  [COUNTRIES, ['FR', 'FRA', '250'], ['fr', 'UK', 'EU']],
  [CURRENCIES, ['EUR', 'XPF'], ['eur', 'EUX', '€']],
  [
    UCUM,
    ['mg/dL', '10*3/uL', '{tablet}', 'mL/min/{1.73_m2}'],
    ['mmHg', 'm g', 'Gauss', 'kg/', '(mg', 'constructor', ''],
  ],
])('%s', async (system, valid, invalid) => {
  const log = vi.spyOn(console, 'log');
  const isIn = (code) => terminology.lookup(system, code).outcome === 'in';
  expect(await settle(() => [...valid, ...invalid].filter(isIn))).toEqual(valid);
  expect(log).not.toHaveBeenCalled();
});

test.each([
  ['iso3166-1-2', 'etats-unis', 'US'],
  ['all-languages', 'breton', 'br'],
  ['currencies', 'EUR', 'EUR'],
  ['ucum-units', 'millimeter of mercury', 'mm[Hg]'],
  ['ucum-units', 'mg/kg/wk', 'mg/kg/wk'],
])('a picker on %s finds “%s”', async (id, filter, code) => {
  const { codes } = await settle(() => terminology.expand(`http://hl7.org/fhir/ValueSet/${id}`, { filter }));
  expect(codes[0].code).toBe(code);
});

test('the library knows every everyday unit', async () => {
  expect(await settle(() => [...EVERYDAY_UNITS].filter((code) => unitName(code) === undefined))).toEqual([]);
});

test('suggests the unit that was meant', async () => {
  expect(await settle(() => ['mmHg', 'µg', 'mcg', 'kg/m^2'].map(suggestUnit))).toEqual(['mm[Hg]', 'ug', 'ug', 'kg/m2']);
});

test.each([
  [0.3, 'g', 300, 'mg', 0],
  [1, 'h', 59, 'min', 1],
  [37, 'Cel', 100, '[degF]', -1],
  [1, 'g', 1, 'm', undefined],
  [1, 'mmol', 1, '1', undefined],
  [1, 'g', 1, 'gram', undefined],
])('%d %s against %d %s is %s', async (left, leftUnit, right, rightUnit, order) => {
  const quantity = (value, code) => ({ value, system: UCUM, code });
  expect(await settle(() => compareQuantities(quantity(left, leftUnit), quantity(right, rightUnit)))).toBe(order);
});
