import type { JsonRecord } from '../../json.ts';
import { UCUM } from '../../terminology/ucum.ts';
import { bindingsOf } from '../field-rules.ts';
import { chooseCode, PLACEHOLDER, unknownCode } from './codes.ts';
import type { Part } from './part.ts';
import type { SampleContext } from './samples.ts';

const AMOUNT_BY_UNIT: Record<string, number | undefined> = {
  mg: 500,
  mL: 5,
  kg: 70,
  cm: 170,
  Cel: 37,
  '%': 98,
  '/min': 72,
  'mm[Hg]': 120,
  'kg/m2': 22,
  a: 42,
  min: 30,
};

/** By LOINC code, the vital signs whose unit alone would suggest an absurd value. */
const VITAL_SIGNS: Record<string, { unit: string; amount: number } | undefined> = {
  '8462-4': { unit: 'mm[Hg]', amount: 75 },
  '8478-0': { unit: 'mm[Hg]', amount: 90 },
  '9279-1': { unit: '/min', amount: 16 },
  '9843-4': { unit: 'cm', amount: 56 },
};

const UNIT_BY_TYPE: Record<string, string | undefined> = { Age: 'a', Duration: 'd', Distance: 'km', Count: '1' };

const UNIT_BY_SUBJECT: readonly [RegExp, string][] = [
  [/(period|rate\w*) denominator/i, 'd'],
  [/denominator|volume/i, 'mL'],
  [/\bage\b|onset|abatement/, 'a'],
  [/duration|bounds|period|supply|offset/i, 'd'],
  [/quantity$|count/i, '1'],
];

/** A plausible amount, in a unit that the profiles allow. Marks the part if no such unit is known. */
export function sampleQuantity(part: Part, context: SampleContext): JsonRecord {
  if (part.shape.elements.some(({ structure }) => structure.name === 'MoneyQuantity'))
    return { value: 25, unit: 'EUR', system: 'urn:iso:std:iso:4217', code: 'EUR' };
  const [system, fixed] = [part.known('system'), part.known('code')];
  if (fixed === undefined && system === undefined && part.known('unit') !== undefined) return { value: 1, unit: true };
  const subject = `${part.parent?.field?.sliceName ?? part.parent?.stem} ${part.stem}`;
  const sign = VITAL_SIGNS[String(part.parent?.child('code')?.child('coding')?.child('code')?.value)];
  const usual =
    sign?.unit ?? UNIT_BY_TYPE[part.type] ?? UNIT_BY_SUBJECT.find(([words]) => words.test(subject))?.[1] ?? 'mg';
  const shapes = [part.childShape('code'), part.shape];
  const request = { ...context, system, shapes, wishes: [...context.wishes, usual] };
  const strength = bindingsOf(shapes)[0]?.strength;
  const isOpen = strength !== 'required' && (system ?? UCUM) === UCUM;
  const bound = fixed === undefined && (!isOpen || strength === 'extensible') ? chooseCode(request) : undefined;
  const wished = context.wishes.find((wish) => wish in AMOUNT_BY_UNIT) ?? usual;
  const known = fixed ?? bound?.code ?? (isOpen ? wished : undefined);
  if (known === undefined) part.placeholder = unknownCode(request).why;
  const code = known ?? PLACEHOLDER;
  const amount = (sign?.unit === code ? sign.amount : AMOUNT_BY_UNIT[code]) ?? 2;
  const value = part.stem === 'low' ? Math.round(amount * 0.6) : amount;
  return { value, unit: code === '1' ? undefined : code, system: bound?.system ?? system ?? UCUM, code };
}
