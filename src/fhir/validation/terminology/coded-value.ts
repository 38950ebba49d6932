import type { ElementNode } from '../../elements/element-node.ts';
import { extensionOf } from '../../packages/extensions.ts';
import { allOf, type Check, type Rule } from '../rule.ts';
import { additionalBindingChecks, bindingAt } from './additional-bindings.ts';
import { checkBinding, membershipIn, type Binding } from './bindings.ts';
import { holdersOf } from './coded-nodes.ts';
import { checkCoding } from './codings.ts';

const PRIMITIVES = new Set(['code', 'string', 'uri', 'url', 'canonical']);
const QUANTITIES = new Set(['Quantity', 'Age', 'Count', 'Distance', 'Duration']);
const TYPE_CODES = new Set(['ElementDefinition.type.code', 'StructureDefinition.type']);

/** Of bindings that say the same, the most general; then the most specific first. */
function distinct(bindings: readonly Binding[]): Binding[] {
  const isSame = (left: Binding, right: Binding): boolean =>
    left.strength === right.strength && left.valueSet.replace('|4.0.1', '') === right.valueSet.replace('|4.0.1', '');
  return bindings.filter((binding, at) => bindings.findIndex((other) => isSame(other, binding)) === at).reverse();
}

function maximumOf(element: ElementNode, isPrimitive: boolean): Binding[] {
  const { binding } = element.definition;
  const extension = extensionOf(binding, 'elementdefinition-maxValueSet');
  const valueSet = extension?.valueCanonical ?? extension?.valueUri;
  if (valueSet === undefined || binding?.strength === 'example') return [];
  if (binding?.strength !== 'preferred') return [bindingAt(element, valueSet, 'required')];
  // The reference validator lets a concept from another system through here, such as a language from ISO 639.
  return [{ ...bindingAt(element, valueSet, isPrimitive ? 'required' : 'extensible'), allowsNoCode: true }];
}

/** Every required binding and maximum holds; of the weaker bindings, only the most specific one counts. */
function bindingsCheck(elements: readonly ElementNode[], type: string): Check | undefined {
  const isQuantity = QUANTITIES.has(type);
  const stated = elements.flatMap((element) => {
    const { valueSet, strength } = element.definition.binding ?? {};
    return valueSet && strength && strength !== 'example' ? [bindingAt(element, valueSet, strength)] : [];
  });
  const required = stated.filter(({ strength }) => strength === 'required');
  const maxima = elements.flatMap((element) => maximumOf(element, PRIMITIVES.has(type)));
  const weaker = required.length === 0 ? distinct(stated).slice(0, 1) : [];
  const all = [...distinct([...maxima, ...required]), ...weaker];
  // A quantity may have only a unit in words; a primitive may have only extensions, unless a code is required.
  const bindings = all.map((binding) =>
    isQuantity || (PRIMITIVES.has(type) && !required.includes(binding)) ? { ...binding, allowsNoCode: true } : binding,
  );
  const [usual] = maxima.length > 0 ? weaker : [];
  const isTypeCode =
    required.length === 0 &&
    elements.some(({ definition }) => TYPE_CODES.has(definition.base?.path ?? definition.path));
  if (bindings.length === 0) return undefined;
  return (node, context) => {
    // R4 binds a type's code to its own types, and then writes the URLs of others there.
    if (isTypeCode && node.value?.includes(':')) return;
    // A maximum is often a grammar, which need not be loaded for a code of the usual set.
    const isUsual = usual && holdersOf(node).some((holder) => membershipIn(holder, usual, context)?.concept);
    for (const binding of isUsual ? bindings.slice(-1) : bindings) {
      if (checkBinding(node, binding, context) !== 'in') return;
    }
  };
}

const codingsCheck =
  (isUnbound: boolean): Check =>
  (node, context) => {
    if (node.parent?.type === 'CodeableConcept' && node.name === 'coding') return;
    for (const holder of holdersOf(node)) checkCoding(holder, context, isUnbound);
  };

/**
 * Bindings, then each coding against its code system. A concept's codings wait for the concept's bindings, so that a
 * bad code is reported once, with the value set that it should have come from.
 */
export const codedValueRule: Rule = ({ type, elements }) => {
  const hasCodings = type === 'Coding' || type === 'CodeableConcept' || QUANTITIES.has(type);
  if (!hasCodings && !PRIMITIVES.has(type)) return undefined;
  const bindings = bindingsCheck(elements, type);
  return allOf([
    bindings,
    ...elements.flatMap(additionalBindingChecks),
    hasCodings ? codingsCheck(!bindings && type !== 'CodeableConcept') : undefined,
  ]);
};
