import { Unsupported } from './syntax.ts';
import {
  areEqual,
  compare,
  distinct,
  EMPTY,
  FALSE,
  fromBoolean,
  single,
  textOf,
  toBoolean,
  TRUE,
  valueOf,
} from './values.ts';
import type { Collection, Evaluator, FhirPathHost } from './values.ts';

type Combiner = (left: Evaluator, right: Evaluator) => Evaluator;

const eager =
  (apply: (left: Collection, right: Collection, host: FhirPathHost) => Collection): Combiner =>
  (left, right) =>
  (focus, environment) =>
    apply(left(focus, environment), right(focus, environment), environment.host);

/** Three-valued logic in which one value of the left operand, or `winning` on the right, decides alone. */
const lazy =
  (deciding: boolean, winning: boolean): Combiner =>
  (left, right) =>
  (focus, environment) => {
    const first = toBoolean(left(focus, environment));
    if (first === deciding) return winning ? TRUE : FALSE;
    const second = toBoolean(right(focus, environment));
    return first === undefined && second !== winning ? EMPTY : fromBoolean(second);
  };

function equality(left: Collection, right: Collection, host: FhirPathHost): boolean | undefined {
  if (left.length === 0 || right.length === 0) return undefined;
  if (left.length !== right.length) return false;
  let result: boolean | undefined = true;
  for (let at = 0; at < left.length && result; at++) result = areEqual(left[at] ?? '', right[at] ?? '', host);
  return result;
}

const negation = (value: boolean | undefined): Collection => fromBoolean(value === undefined ? value : !value);

const ordering = (accepts: (order: number) => boolean): Combiner =>
  eager((left, right, host) => {
    const order = compare(single(left), single(right), host);
    return fromBoolean(order === undefined ? order : accepts(order));
  });

function membership(member: Collection, collection: Collection, host: FhirPathHost): Collection {
  const item = single(member);
  return item === undefined ? EMPTY : fromBoolean(collection.some((other) => areEqual(item, other, host)));
}

/** Whole numbers only: decimals and quantities need the library's exact arithmetic. */
const arithmetic = (apply: (left: number, right: number) => number, joinsText = false): Combiner =>
  eager((leftItems, rightItems) => {
    const [left, right] = [valueOf(single(leftItems)), valueOf(single(rightItems))];
    if (left === undefined || right === undefined) return EMPTY;
    if (joinsText && typeof left === 'string' && typeof right === 'string') return [left + right];
    if (typeof left !== 'number' || typeof right !== 'number' || !Number.isInteger(left) || !Number.isInteger(right))
      throw new Unsupported();
    const result = apply(left, right);
    return Number.isFinite(result) ? [result] : EMPTY;
  });

export const OPERATORS = new Map<string, Combiner>(
  Object.entries({
    and: lazy(false, false),
    or: lazy(true, true),
    implies: lazy(false, true),
    xor: eager((left, right) => {
      const [first, second] = [toBoolean(left), toBoolean(right)];
      return first === undefined || second === undefined ? EMPTY : fromBoolean(first !== second);
    }),
    '=': eager((left, right, host) => fromBoolean(equality(left, right, host))),
    '!=': eager((left, right, host) => negation(equality(left, right, host))),
    '<': ordering((order) => order < 0),
    '<=': ordering((order) => order <= 0),
    '>': ordering((order) => order > 0),
    '>=': ordering((order) => order >= 0),
    in: eager(membership),
    contains: eager((left, right, host) => membership(right, left, host)),
    '|': eager((left, right) => distinct([...left, ...right])),
    '&': eager((left, right) => [(textOf(single(left)) ?? '') + (textOf(single(right)) ?? '')]),
    '+': arithmetic((left, right) => left + right, true),
    '-': arithmetic((left, right) => left - right),
    '*': arithmetic((left, right) => left * right),
    mod: arithmetic((left, right) => left % right),
  }),
);
