import type { ElementNode } from '../../elements/element-node.ts';
import type { Field } from '../../elements/shape.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { message, type Message } from '../../issue.ts';
import { allOf, type Check, type Rule, type RuleContext } from '../rule.ts';

export function countOf(node: InstanceNode, stem: string): number {
  let count = 0;
  for (const child of node.children) if (child.stem === stem) count++;
  return count;
}

export function reportTooFew(
  parent: InstanceNode,
  element: ElementNode,
  found: number,
  context: RuleContext,
  hint?: Message,
): void {
  const { id, min } = element;
  const what =
    min === 1 ? message('element-required', { element: id }) : message('element-too-few', { element: id, min, found });
  context.report('error', parent, what, { element, range: parent.labelRange, remedy: { kind: 'add' }, hint });
}

/** Reports at the first item too many. */
export function reportTooMany(items: readonly InstanceNode[], element: ElementNode, context: RuleContext): void {
  const { id, max } = element;
  for (const extra of items.slice(max, max === 0 ? undefined : max + 1)) {
    const forms = new Set(items.map(({ name }) => name));
    let what = message('element-too-many', { element: id, max, found: items.length });
    if (max === 0) what = message('element-prohibited', { element: id });
    else if (forms.size > 1) what = message('choice-repeated', { element: id, found: [...forms].join(', ') });
    context.report('error', extra, what, { element, range: extra.labelRange, remedy: { kind: 'remove' } });
  }
}

function minimum(field: Field): Check | undefined {
  const { min, stem, elements } = field;
  const element = elements.find((candidate) => candidate.min === min);
  if (min === 0 || !element) return undefined;
  // Slicing names the missing slices, which says more.
  const demandedBySlices = field.slices.reduce((sum, slice) => sum + slice.min, 0);
  if (
    demandedBySlices >= min &&
    !elements.some((candidate) => candidate.min === min && !candidate.structure.isConstraint)
  )
    return undefined;
  return (node, context) => {
    const found = countOf(node, stem);
    if (found < min) reportTooFew(node, element, found, context);
  };
}

function checkMaximum(node: InstanceNode, { stem, max, elements, repeats }: Field, context: RuleContext): void {
  const items = node.children.filter((child) => child.stem === stem && child.type !== undefined);
  const element = elements.find((candidate) => candidate.max === max);
  // An array where there should be none is reported as such.
  if (element && items.length > max && (repeats || max === 0 || !items[0]?.inArray))
    reportTooMany(items, element, context);
}

export const cardinalityRule: Rule = ({ fields, properties }) => {
  const prohibited = fields.filter(({ max }) => max === 0);
  const maximum: Check = (node, context) => {
    let firstChoice: InstanceNode | undefined;
    for (const child of node.children) {
      // Only a second item, a second choice or a prohibited element can exceed a maximum.
      const isLaterChoice = child.stem !== child.name && (firstChoice ??= child) !== child;
      if (child.index === 0 && !isLaterChoice && prohibited.length === 0) continue;
      const field = properties.get(child.name)?.field;
      if (field && (child.index === field.max || isLaterChoice)) checkMaximum(node, field, context);
    }
  };
  return allOf([...fields.map(minimum), maximum]);
};
