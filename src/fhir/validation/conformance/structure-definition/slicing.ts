import type { ElementDefinitionSlicing } from 'fhir/r4';
import type { ElementNode } from '../../../elements/element-node.ts';
import { message } from '../../../issue.ts';
import { choiceName } from '../../../snapshot/type-codes.ts';
import type { RuleContext } from '../../rule.ts';
import { checkExpression } from '../expression-check.ts';
import { focusOf, type Change, type Subject } from './subject.ts';

const criteriaOf = ({ discriminator = [] }: ElementDefinitionSlicing): string =>
  discriminator.map(({ type, path }) => `${type} ${path}`).join();

function checkSlicing({ node, element }: Change, context: RuleContext): void {
  const [at, { slicing }] = [node.child('slicing'), element.definition];
  if (!at || !slicing || !element.parent) return;
  const outer = element.sliced?.definition.slicing;
  const isByType = !slicing.ordered && ['', 'type $this'].includes(criteriaOf(slicing));
  if (!element.repeats && !element.isChoice)
    context.report('error', at, message('slicing-not-repeating', { element: element.id }));
  else if (element.isChoice && !element.sliced && !isByType)
    context.report('error', at, message('slicing-choice', { element: element.id }));
  else if (outer && element.slices.length === 0 && criteriaOf(outer) !== criteriaOf(slicing))
    context.report('error', at, message('slicing-redefined', { element: element.id }));
  // The reference validator only follows a discriminator from an element that states its type.
  const severity = node.child('type') || node.resource.child('snapshot') ? 'error' : 'warning';
  for (const discriminator of at.all('discriminator'))
    checkExpression(discriminator.child('path'), focusOf(element), severity, context);
}

function checkTypeSlice(
  { node, element }: Change,
  choice: ElementNode,
  changes: readonly Change[],
  context: RuleContext,
): void {
  const [name, [type, otherType]] = [node.child('sliceName'), element.types];
  const expected = type && !otherType ? choiceName(choice.name, type.code) : undefined;
  if (name && expected !== undefined && name.value !== expected)
    context.report('error', name, message('slicing-type-name', { expected }));
  const next = choice.slices[choice.slices.indexOf(element) + 1];
  if (element.min > 0 && next && changes.some((other) => other.element === next))
    context.report('error', node, message('slicing-type-required', { element: element.id, other: next.id }));
}

function checkSlice({ node, element }: Change, context: RuleContext): void {
  const { sliced = element, sliceName: name = '' } = element;
  const isImplied = sliced.isChoice || sliced.sliced !== undefined || sliced.types[0]?.code === 'Extension';
  const min = sliced.slices.reduce((sum, slice) => sum + slice.min, 0);
  if (!sliced.definition.slicing && !isImplied)
    context.report('error', node, message('slicing-undeclared', { name, element: sliced.id.replace(/:[^.]*$/, '') }));
  // No instance can conform, but the reference validator does not reject the profile for that.
  else if (min > sliced.max)
    context.report('warning', node, message('slicing-overfull', { element: sliced.id, min, max: sliced.max }));
}

export function checkSlicings({ changes }: Subject, context: RuleContext): void {
  const checked = new Set<ElementNode>();
  for (const change of changes) {
    checkSlicing(change, context);
    const { sliced = change.element, sliceName } = change.element;
    if (sliceName === undefined) continue;
    if (sliced.isChoice && !sliced.sliced) checkTypeSlice(change, sliced, changes, context);
    if (!checked.has(sliced)) checkSlice(change, context);
    checked.add(sliced);
  }
}
