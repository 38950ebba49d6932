import type { InstanceNode } from '../../formats/node.ts';
import { Temporal } from '../../formats/temporal.ts';
import { isRecord, type Json } from '../../json.ts';
import { compareQuantities, type Measure } from '../../terminology/ucum.ts';
import { quantityOf } from '../data-types/quantities.ts';
import { excerpt } from '../rule.ts';

const textOf = (value: Json | undefined): string | undefined => (typeof value === 'string' ? value : undefined);

export function measureOf(json: Json): Measure {
  const { value, system, code, unit } = isRecord(json) ? json : { value: json };
  return {
    value: typeof value === 'number' ? value : undefined,
    system: textOf(system),
    code: textOf(code),
    unit: textOf(unit),
  };
}

/** Orders an answer against a value of the questionnaire. A partial date stands for its first instant. */
export function compareAnswer(answer: InstanceNode, other: Json): number | undefined {
  const { type, value } = answer;
  if (type === 'Quantity') {
    const quantity = quantityOf(answer);
    // A bare number is a limit in whatever unit the answer has.
    return (
      quantity &&
      compareQuantities(quantity, isRecord(other) ? measureOf(other) : { ...quantity, value: Number(other) })
    );
  }
  if (value === undefined || typeof other === 'object') return undefined;
  if (type === 'integer' || type === 'decimal') return typeof other === 'number' ? Number(value) - other : undefined;
  if (type !== 'date' && type !== 'dateTime' && type !== 'time')
    return value === String(other) ? 0 : value < other ? -1 : 1;
  const [left, right] = [Temporal.parse(value), Temporal.parse(String(other))];
  return left && right && left.isTimeOfDay === right.isTimeOfDay ? left.time - right.time : undefined;
}

/** Displays do not count. `isSystemOptional` lets a coding with no system stand for that code in any. */
export function isSameAnswer(answer: InstanceNode, other: Json, isSystemOptional = false): boolean {
  if (!isRecord(other) || answer.type === 'Quantity') return compareAnswer(answer, other) === 0;
  if (answer.type === 'Reference') return answer.text('reference') === other.reference;
  const hasSystem = answer.text('system') === other.system || (isSystemOptional && other.system === undefined);
  return answer.type === 'Coding' && hasSystem && answer.text('code') === other.code;
}

export const shownAnswer = (answer: InstanceNode): string =>
  excerpt(answer.value ?? answer.text('code') ?? answer.text('reference') ?? answer.text('display') ?? answer.name);

export const shownOption = (option: Json): string =>
  String(isRecord(option) ? (option.code ?? option.reference ?? option.display) : option);
