import type { Extension } from 'fhir/r4';
import type { InstanceNode } from '../../formats/node.ts';
import { message, type Message } from '../../issue.ts';
import { extensionOf, extensionsOf, localised } from '../../packages/extensions.ts';
import { condition } from '../invariants/condition.ts';
import type { RuleContext } from '../rule.ts';
import { extensionText } from './form.ts';

interface Extensible {
  readonly extension?: Extension[];
}

const FHIRPATH = 'text/fhirpath';
const STRING_OR_VARIABLE = /'(?:\\.|[^\\'])*'|%([A-Za-z_]\w*)/g;
const BUILT_IN_VARIABLES = new Set(['resource', 'rootResource', 'context', 'ucum', 'sct', 'loinc']);
/** Variables that each use the previous one twice would otherwise double without end. */
const MAX_LENGTH = 20_000;

/** Writes out the variables of the scopes, outermost first. Those that a form filler supplies stay as they are. */
function withVariables(expression: string, scopes: readonly Extensible[]): string {
  const known = new Map<string | undefined, string>();
  const expanded = (text: string): string =>
    text.replace(STRING_OR_VARIABLE, (token, name?: string) => known.get(name) ?? token);
  for (const { valueExpression } of scopes.flatMap((scope) => extensionsOf(scope, 'variable'))) {
    if (!valueExpression?.name || valueExpression.language !== FHIRPATH || !valueExpression.expression) continue;
    const value = `%resource.select(${expanded(valueExpression.expression)})`;
    if (value.length <= MAX_LENGTH) known.set(valueExpression.name, value);
  }
  return expanded(expression);
}

/** Whether an expression of a questionnaire holds at a node, or why that cannot be told. */
export function expressionHolds(
  { expression, language = FHIRPATH }: { expression?: string; language?: string },
  scopes: readonly Extensible[],
  node: InstanceNode,
  context: RuleContext,
): boolean | 'empty' | Message {
  if (language !== FHIRPATH || typeof expression !== 'string')
    return message('item-expression-unsupported', { missing: language });
  const whole = withVariables(expression, scopes);
  const unknown = [...whole.matchAll(STRING_OR_VARIABLE)].find(([, name]) => name && !BUILT_IN_VARIABLES.has(name));
  return unknown ? message('item-expression-unsupported', { missing: unknown[0] }) : condition(whole)(node, context);
}

/**
 * The invariants that the innermost scope, a questionnaire or an item, sets on its part of the response. The reference
 * validator does not run them, so a breach is a warning.
 */
export function checkConstraints(node: InstanceNode, scopes: readonly Extensible[], context: RuleContext): void {
  for (const constraint of ['questionnaire-constraint', 'targetConstraint'].flatMap((name) =>
    extensionsOf(scopes.at(-1), name),
  )) {
    const { valueString, valueExpression = { expression: valueString } } = extensionOf(constraint, 'expression') ?? {};
    const [key, expression] = [extensionText(constraint, 'key') ?? '', valueExpression.expression];
    const outcome = expressionHolds(valueExpression, scopes, node, context);
    if (typeof outcome === 'object')
      context.report('unchecked', node, message('invariant-unchecked', { key, reason: outcome }));
    if (outcome !== false) continue;
    const human = localised(
      extensionText(constraint, 'human') ?? expression ?? '',
      extensionOf(constraint, 'human')?._valueString,
    );
    context.report('warning', node, message('invariant', { key, human, expression }));
  }
}
