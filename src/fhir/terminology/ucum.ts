import type { Unit } from '@lhncbc/ucum-lhc';
import { cached } from '../memo.ts';
import { onDemand } from '../pending.ts';

export const UCUM = 'http://unitsofmeasure.org';

export interface Measure {
  readonly value?: number;
  readonly system?: string;
  readonly code?: string;
  readonly unit?: string;
}

/** Valid units so usual that most instances never load the library. */
export const EVERYDAY_UNITS: ReadonlySet<string> = new Set(
  '1 % a mo wk d h min s kg g mg ug L dL mL m cm mm m2 Cel mm[Hg] /min kg/m2 g/L g/dL mg/L mg/dL mmol/L umol/L'.split(
    ' ',
  ),
);
const MAX_CACHED_UNITS = 10_000;
/** Conversions go through binary fractions: 0.3 g must equal 300 mg. */
const SIGNIFICANT_DIGITS = 12;

const library = onDemand(async () => {
  const { UcumLhcUtils, UnitTables } = await import('@lhncbc/ucum-lhc');
  // The library's public methods log to the console on some bad units; its parser does not.
  return { parser: UcumLhcUtils.getInstance().uStrParser_, tables: UnitTables.getInstance() };
});

interface Reading {
  readonly unit?: Unit;
  /** The valid code that the library took an invalid one for. */
  readonly mended?: string;
}
const readings = new Map<string, Reading>();

function read(code: string): Reading {
  const { parser, tables } = library();
  if (readings.size > MAX_CACHED_UNITS) readings.clear();
  return cached(readings, code, () => {
    try {
      const listed = tables.getUnitByCode(code);
      const [unit, text] = listed?.csCode_ === code ? [listed, code] : parser.parseString(code, 'validate', false);
      if (!unit || !text) return {};
      return text === code ? { unit } : { mended: text };
    } catch {
      return {};
    }
  });
}

/** Like all that follows, may throw `Pending` while the library loads. */
export const isValidUnit = (code: string): boolean => EVERYDAY_UNITS.has(code) || read(code).unit !== undefined;

export const unitName = (code: string): string | undefined => read(code).unit?.name_?.toString();

/** The everyday units, then the rest of the library's table. */
export const knownUnits = (): string[] => [...new Set([...EVERYDAY_UNITS, ...library().tables.getAllUnitCodes()])];

const looseSpelling = (text: string): string =>
  text
    .replace(/[µμ]|mc(?=[gl])/gi, 'u')
    .replace(/[[\]\s^]/g, '')
    .toLowerCase();
let unitsBySpelling: ReadonlyMap<string, string> | undefined;

/** The valid code that an invalid one most likely stands for: `mm[Hg]` for `mmHg`. */
export function suggestUnit(code: string): string | undefined {
  // Reversed, so that an everyday unit wins over a rare one with the same letters.
  unitsBySpelling ??= new Map(
    knownUnits()
      .reverse()
      .map((unit) => [looseSpelling(unit), unit]),
  );
  return unitsBySpelling.get(looseSpelling(code)) ?? read(code).mended;
}

/** Negative, zero or positive as `left` is less than, equal to or more than `right`; undefined if they don't compare. */
export function compareQuantities(left: Measure, right: Measure): number | undefined {
  if (typeof left.value !== 'number' || typeof right.value !== 'number') return undefined;
  const isUncoded = left.code === undefined && right.code === undefined;
  if (isUncoded ? left.unit === right.unit : left.code === right.code && left.system === right.system)
    return Math.sign(left.value - right.value);
  if (left.system !== UCUM || right.system !== UCUM || !left.code || !right.code) return undefined;
  const [target, source] = [read(left.code).unit, read(right.code).unit];
  if (!target || !source || target.moleExp_ !== source.moleExp_ || target.equivalentExp_ !== source.equivalentExp_)
    return undefined;
  const rounded = (value: number): number => Number(value.toPrecision(SIGNIFICANT_DIGITS));
  try {
    return Math.sign(rounded(left.value) - rounded(target.convertFrom(right.value, source)));
  } catch {
    return undefined;
  }
}
