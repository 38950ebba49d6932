import { message } from '../../../issue.ts';
import type { RuleContext } from '../../rule.ts';
import { checkExpression } from '../expression-check.ts';
import { focusOf, type Change, type Subject } from './subject.ts';

function checkSlicing({ node, element }: Change, context: RuleContext): void {
  const slicing = node.child('slicing');
  if (!slicing || !element.parent) return;
  if (!element.repeats && !element.isChoice)
    context.report('error', slicing, message('slicing-not-repeating', { element: element.id }));
  // The reference validator only follows a discriminator from an element that states its type.
  const severity = node.child('type') || node.resource.child('snapshot') ? 'error' : 'warning';
  for (const discriminator of slicing.all('discriminator'))
    checkExpression(discriminator.child('path'), focusOf(element), severity, context);
}

export function checkSlicings({ changes }: Subject, context: RuleContext): void {
  const reported = new Set<unknown>();
  for (const change of changes) {
    checkSlicing(change, context);
    const { node, element } = change;
    const { sliced, sliceName: name = '' } = element;
    if (!sliced || reported.has(sliced)) continue;
    const min = sliced.slices.reduce((sum, slice) => sum + slice.min, 0);
    const isImplied = sliced.isChoice || sliced.sliced !== undefined || sliced.types[0]?.code === 'Extension';
    const isDeclared = sliced.definition.slicing ?? sliced.slices.some(({ definition }) => definition.slicing);
    // A lone slice of something that does not repeat only gives it a name.
    if (!isDeclared && !isImplied && (sliced.slices.length > 1 || sliced.differential))
      context.report('error', node, message('slicing-undeclared', { name, element: sliced.id }));
    else if (min > sliced.max)
      context.report('error', node, message('slicing-overfull', { element: sliced.id, min, max: sliced.max }));
    reported.add(sliced);
  }
}
