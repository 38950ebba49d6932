import { nodeAt } from '../../fhir/authoring/context.ts';
import { textOf, type Item } from '../../fhir/fhirpath/values.ts';
import { InstanceNode } from '../../fhir/formats/node.ts';
import { Temporal } from '../../fhir/formats/temporal.ts';
import { writeJson } from '../../fhir/formats/write.ts';
import { EngineError, type Message, type TextRange, messageOf } from '../../fhir/issue.ts';
import type { JsonPointer } from '../../fhir/json.ts';
import { Pending } from '../../fhir/pending.ts';
import { evaluateAt } from '../../fhir/validation/evaluate.ts';
import type { Language } from '../../messages/catalogue.ts';
import type { Analysis } from './analysis.ts';
import { explainFault } from './fhirpath-faults.ts';

export interface ResultItem {
  readonly type: string;
  readonly text: string;
  /** Where it is, for a value of the instance. */
  readonly place?: { readonly location: string; readonly pointer: JsonPointer; readonly range: TextRange };
}

export type Evaluation =
  | { readonly kind: 'items'; readonly items: readonly ResultItem[]; readonly total: number; readonly doubt?: Message }
  /** The reason is in the reader's language, or else in the fhirpath library's English. */
  | { readonly kind: 'faulty'; readonly reason: string; readonly language: Language }
  | { readonly kind: 'no-context' };

const MAX_ITEMS = 200;
const MAX_CHARACTERS = 300;

function typeOf(item: Exclude<Item, InstanceNode>): string {
  if (item instanceof Temporal) return /^\d{4}/.test(item.text) ? 'dateTime' : 'time';
  if (typeof item === 'number') return Number.isInteger(item) ? 'integer' : 'decimal';
  return typeof item;
}

function resultItem(item: Item, source: InstanceNode): ResultItem {
  if (!(item instanceof InstanceNode)) return { type: typeOf(item), text: textOf(item) ?? '' };
  const { location, pointer, range, value, type = '' } = item;
  const whole = value ?? writeJson(item).replace(/\n\s*/g, ' ');
  const text = whole.length > MAX_CHARACTERS ? `${whole.slice(0, MAX_CHARACTERS)}…` : whole;
  return { type, text, place: nodeAt(source, pointer) === item ? { location, pointer, range } : undefined };
}

/** Evaluates an expression on the element at a pointer. May throw `Pending`. */
export function evaluate(
  { validation, library, language }: Analysis,
  expression: string,
  pointer: JsonPointer,
): Evaluation {
  const { root } = validation;
  const context = nodeAt(root, pointer);
  if (!root || context?.type === undefined) return { kind: 'no-context' };
  try {
    const { items, doubt } = evaluateAt(context, expression, library);
    const shown = items.slice(0, MAX_ITEMS).map((item) => resultItem(item, root));
    return { kind: 'items', items: shown, total: items.length, doubt };
  } catch (error) {
    if (error instanceof Pending || error instanceof EngineError) throw error;
    const reason = explainFault(messageOf(error), language);
    return reason ? { kind: 'faulty', reason, language } : { kind: 'faulty', reason: messageOf(error), language: 'en' };
  }
}
