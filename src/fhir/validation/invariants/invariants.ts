import type { ElementDefinitionConstraint } from 'fhir/r4';
import type { ElementNode } from '../../elements/element-node.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { message, type Severity } from '../../issue.ts';
import { CORE_STRUCTURES } from '../../packages/canonical.ts';
import { extensionOf, localised } from '../../packages/extensions.ts';
import { allOf, type Check, type Rule } from '../rule.ts';
import { CHECKED_ELSEWHERE, correctedExpression, FAILING_WHEN_EMPTY } from './errata.ts';
import { condition } from './condition.ts';

/** A child that is already reported is the likely cause. An unknown one counts only if it is a slip for a known one. */
const isFaulty = (node: InstanceNode): boolean => node.isFaulty && (node.type !== undefined || node.stem !== node.name);

function severityOf(constraint: ElementDefinitionConstraint): Severity {
  if (extensionOf(constraint, 'elementdefinition-bestpractice')?.valueBoolean) return 'best-practice';
  return constraint.severity === 'error' ? 'error' : 'warning';
}

function invariantCheck(element: ElementNode, constraint: ElementDefinitionConstraint, written: string): Check {
  const { key, human = written, _human } = constraint;
  const expression = correctedExpression(key, written);
  const holds = condition(expression, element.structure);
  const severity = severityOf(constraint);
  // Core's expressions often come out empty when what they speak of is absent. For a profile's, the reference
  // validator takes anything but true as a failure.
  const mayBeEmpty = element.structure.url.startsWith(CORE_STRUCTURES) && !FAILING_WHEN_EMPTY.has(key);
  const failure = message('invariant', { key, human: localised(human, _human), expression });
  // On `contained` or `entry.resource`, a profile's own invariant speaks from the outer resource.
  const isOuter =
    element.parent !== undefined && (constraint.source ?? element.structure.url) === element.structure.url;
  return (node, context) => {
    const outcome = holds(
      node,
      context,
      isOuter && node.resourceType ? { resource: node.parent?.resource } : undefined,
    );
    if (outcome === true || (outcome === 'empty' && mayBeEmpty)) return;
    if (typeof outcome === 'object') {
      context.report('unchecked', node, message('invariant-unchecked', { key, reason: outcome, expression }), {
        element,
      });
    } else if (!(key === 'dom-6' && node.parent) && !node.children.some(isFaulty))
      context.report(severity, node, failure, { element });
  };
}

export const invariantsRule: Rule = ({ elements }) => {
  const checks = new Map<string, Check>();
  for (const element of elements) {
    for (const constraint of element.definition.constraint ?? []) {
      const { key, expression } = constraint;
      if (!expression || CHECKED_ELSEWHERE.has(key)) continue;
      // A published snapshot may carry a later wording of an invariant that the base has already given.
      const isInherited =
        checks.has(key) &&
        (constraint.source ?? CORE_STRUCTURES).startsWith(CORE_STRUCTURES) &&
        !element.differential?.constraint?.some((own) => own.key === key);
      if (isInherited || checks.has(`${key} ${expression}`)) continue;
      const check = invariantCheck(element, constraint, expression);
      checks.set(`${key} ${expression}`, check).set(key, checks.get(key) ?? check);
    }
  }
  return allOf([...new Set(checks.values())]);
};
