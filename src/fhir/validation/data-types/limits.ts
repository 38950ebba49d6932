import type { ElementNode } from '../../elements/element-node.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { isPrimitiveType } from '../../formats/primitive-types.ts';
import { wholeValueRegex } from '../../formats/regex.ts';
import { message, type Message } from '../../issue.ts';
import { extensionOf, extensionsOf } from '../../packages/extensions.ts';
import { allOf, excerpt, type Check, type Rule } from '../rule.ts';
import { rangeChecks } from './ranges.ts';

const R5_ELEMENT = 'http://hl7.org/fhir/5.0/StructureDefinition/extension-ElementDefinition.';

const onValue =
  (element: ElementNode, faultOf: (value: string) => Message | undefined): Check =>
  (node, context) => {
    const what = node.value === undefined ? undefined : faultOf(node.value);
    if (what) context.report('error', node, what, { element });
  };

function length(element: ElementNode): Check | undefined {
  const max = element.definition.maxLength || Infinity;
  const min = extensionOf(element.definition, 'minLength')?.valueInteger ?? 0;
  if (max === Infinity && min === 0) return undefined;
  return onValue(element, (value) => {
    const found = [...value].length;
    if (found > max) return message('value-too-long', { found, max });
    return found < min ? message('value-too-short', { found, min }) : undefined;
  });
}

function format(element: ElementNode, type: string): Check | undefined {
  const typeDefinition = element.types.find(({ code }) => code === type)?.definition;
  const expected = (extensionOf(element.definition, 'regex') ?? extensionOf(typeDefinition, 'regex'))?.valueString;
  if (expected === undefined) return undefined;
  const regex = wholeValueRegex(expected);
  if (!regex)
    return (node, context) => context.report('unchecked', node, message('regex-invalid', { expected }), { element });
  return onValue(element, (value) =>
    regex.test(value) ? undefined : message('value-format', { found: excerpt(value), expected }),
  );
}

export function decimalPlaces(decimal: string): number {
  const [, fraction = '', exponent = '0'] = /(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/.exec(decimal) ?? [];
  return Math.max(0, fraction.length - Number(exponent));
}

function places(element: ElementNode): Check | undefined {
  const max = extensionOf(element.definition, 'maxDecimalPlaces')?.valueInteger;
  if (max === undefined) return undefined;
  return (node, context) => {
    const decimal = node.type === 'decimal' ? node : node.child('value');
    if (decimal?.type !== 'decimal' || !decimal.value || decimalPlaces(decimal.value) <= max) return;
    context.report('error', decimal, message('value-decimal-places', { found: decimal.value, max }), { element });
  };
}

function presence(element: ElementNode, isValue: boolean): Check | undefined {
  const { definition, min, max } = element;
  const isRequired = isValue ? min > 0 : extensionOf(definition, `${R5_ELEMENT}mustHaveValue`)?.valueBoolean;
  const alternatives = extensionsOf(definition, `${R5_ELEMENT}valueAlternatives`).flatMap(
    ({ valueCanonical }) => valueCanonical ?? [],
  );
  if (isValue && max === 0) return onValue(element, () => message('element-prohibited', { element: element.id }));
  if (!isRequired && alternatives.length === 0) return undefined;
  const isReplaced = (node: InstanceNode): boolean =>
    !isRequired && alternatives.some((url) => node.extensions(url).length > 0);
  return (node, context) => {
    if (node.value !== undefined || isReplaced(node)) return;
    const { name } = node;
    const what = isRequired
      ? message('value-required', { name })
      : message('value-or-alternative', { name, expected: alternatives.join(', ') });
    context.report('error', node, what, { element });
  };
}

/** Lengths, formats, decimal places and ranges. Those of the core primitives are in primitives.ts. */
export const limitsRule: Rule = ({ type, elements, valueField }) => {
  const valueElements: readonly ElementNode[] = valueField?.elements ?? [];
  const own = [...elements, ...valueElements].filter(
    ({ structure }) => structure.isConstraint || structure.definition.kind !== 'primitive-type',
  );
  return allOf(
    own.flatMap((element) => [
      ...(isPrimitiveType(type)
        ? [length(element), format(element, type), presence(element, valueElements.includes(element))]
        : []),
      places(element),
      ...rangeChecks(element),
    ]),
  );
};
