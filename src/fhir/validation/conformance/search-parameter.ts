import { shapeOf } from '../../elements/shape.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import type { Check, RuleContext } from '../rule.ts';
import { definitionAt } from './canonicals.ts';
import { checkExpression } from './expression-check.ts';

function checkDerivation(parameter: InstanceNode, context: RuleContext): void {
  const original = definitionAt('SearchParameter', parameter.child('derivedFrom'), context)?.resource;
  if (!original) return;
  const { url: base, type: expected } = original;
  for (const node of parameter.all('base')) {
    const found = node.value ?? '';
    const structure = context.structures.type(found);
    if (structure && !original.base?.some((ancestor) => structure.isA(ancestor)))
      context.report('error', node, message('search-base', { base, found }));
  }
  const type = parameter.child('type');
  if (type?.value && type.value !== expected)
    context.report('error', type, message('search-type', { base, expected }), {
      remedy: { kind: 'set', value: expected },
    });
}

export const checkSearchParameter: Check = (parameter, context) => {
  checkDerivation(parameter, context);
  const bases = parameter.all('base').flatMap(({ value = '' }) => context.structures.type(value) ?? []);
  const found = checkExpression(parameter.child('expression'), bases.map(shapeOf), 'error', context);
  const components = parameter.all('component');
  if (parameter.text('type') === 'composite' && components.length < 2)
    context.report('error', parameter, message('search-components', {}));
  for (const component of components) checkExpression(component.child('expression'), found, 'warning', context);
};
