import type { ElementNode } from '../../elements/element-node.ts';
import { message } from '../../issue.ts';
import type { Json } from '../../json.ts';
import { allOf, type Check, type Rule } from '../rule.ts';
import { mismatchOf, shownNode, shownValue } from './value-match.ts';

function valueCheck(element: ElementNode, value: Json, isExact: boolean): Check {
  return (node, context) => {
    const mismatch = mismatchOf(node, value, isExact);
    if (!mismatch || mismatch.node.isFaulty) return;
    const at = mismatch.node;
    if (mismatch.kind === 'extra') {
      const what = message('fixed-value-extra', { element: element.id, name: at.name });
      context.report('error', at, what, { element, range: at.labelRange, remedy: { kind: 'remove' } });
    } else if (mismatch.kind === 'different') {
      const what = message('fixed-value', {
        name: at.name,
        expected: shownValue(mismatch.expected),
        found: shownNode(at),
      });
      context.report('error', at, what, { element, remedy: { kind: 'set', value: mismatch.expected } });
    } else {
      const what = message('fixed-value-absent', {
        element: element.id,
        name: mismatch.name,
        expected: shownValue(mismatch.expected),
      });
      context.report('error', node, what, { element, remedy: { kind: isExact ? 'set' : 'merge', value } });
    }
  };
}

export const fixedValuesRule: Rule = ({ elements, valueField, type }) => {
  const checks = new Map<string, Check>();
  for (const element of [...elements, ...(valueField?.elements ?? [])]) {
    const { fixed, pattern } = element;
    const constraint = fixed ?? pattern;
    // On a choice, a value speaks of its own type only.
    if (!constraint || (element.types.length > 1 && constraint.suffix.toLowerCase() !== type.toLowerCase())) continue;
    const key = JSON.stringify([fixed?.value, pattern?.value]);
    if (!checks.has(key)) checks.set(key, valueCheck(element, constraint.value, fixed !== undefined));
  }
  return allOf([...checks.values()]);
};
