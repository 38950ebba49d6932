import type { ElementNode } from '../../elements/element-node.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { jsonKindOf } from '../../formats/primitive-types.ts';
import { Temporal } from '../../formats/temporal.ts';
import { message } from '../../issue.ts';
import { choiceOf, isRecord, type Json, type JsonRecord } from '../../json.ts';
import { compareQuantities, UCUM, type Measure } from '../../terminology/ucum.ts';
import type { Check } from '../rule.ts';
import { quantityOf, shownQuantity } from './quantities.ts';

const DAY = 86_400_000;
const MILLISECONDS: Readonly<Record<string, number>> = {
  a: 365.25 * DAY,
  mo: 30.4375 * DAY,
  wk: 7 * DAY,
  d: DAY,
  h: 3_600_000,
  min: 60_000,
  s: 1000,
};

interface Comparison {
  readonly found: string;
  readonly limit: string;
  /** Of the value against the limit; undefined when their units cannot be compared. */
  readonly order: number | undefined;
  /** Both are in UCUM, so a failure to compare them is the value's fault. */
  readonly isConvertible?: boolean;
}

const textOr = (value: Json | undefined): string | undefined => (typeof value === 'string' ? value : undefined);
const amountOf = ({ value, system, code, unit }: JsonRecord): Measure => ({
  value: Number(value),
  system: textOr(system),
  code: textOr(code),
  unit: textOr(unit),
});

/** A duration limits a date relative to the present: a minimum counts back, a maximum forward. */
function temporalLimit(limit: Json, direction: number, now: number): Temporal | undefined {
  if (!isRecord(limit)) return Temporal.parse(String(limit));
  const moment = new Date(now + direction * Number(limit.value) * (MILLISECONDS[String(limit.code)] ?? Number.NaN));
  return Number.isNaN(moment.getTime()) ? undefined : Temporal.parse(moment.toISOString().replace(/\.\d+/, ''));
}

function compareWith(node: InstanceNode, limit: Json, direction: number, now: number): Comparison | undefined {
  const { value: found, type = '' } = node;
  if (found === undefined) {
    const quantity = quantityOf(node);
    if (!quantity) return undefined;
    const bound = isRecord(limit) ? amountOf(limit) : { ...quantity, value: Number(limit) };
    return {
      found: shownQuantity(quantity),
      limit: shownQuantity(bound),
      order: compareQuantities(quantity, bound),
      isConvertible: [quantity, bound].every(({ system, code }) => system === UCUM && code),
    };
  }
  if (jsonKindOf(type) === 'number') {
    const bound = Number(isRecord(limit) ? limit.value : limit);
    return { found, limit: String(bound), order: Number(found) - bound };
  }
  const [moment, bound] = [Temporal.parse(found), temporalLimit(limit, direction, now)];
  // A partial date that straddles the limit is within it.
  return moment && bound && { found, limit: bound.text, order: moment.compare(bound) ?? 0 };
}

export function rangeChecks(element: ElementNode): Check[] {
  return (['minValue', 'maxValue'] as const).flatMap((stem): Check[] => {
    const limit = choiceOf(element.definition, stem)?.value;
    if (limit === undefined) return [];
    const direction = stem === 'minValue' ? -1 : 1;
    const check: Check = (node, context) => {
      const comparison = compareWith(node, limit, direction, context.now);
      if (!comparison) return;
      const { order, isConvertible, ...params } = comparison;
      if (order === undefined && !isConvertible)
        context.report('unchecked', node, message('value-limit-unchecked', params), { element });
      else if (order === undefined) context.report('error', node, message('value-not-comparable', params), { element });
      else if (order * direction > 0)
        context.report('error', node, message(direction < 0 ? 'value-below-minimum' : 'value-above-maximum', params), {
          element,
        });
    };
    return [check];
  });
}
