import { message } from '../../../issue.ts';
import { unversioned } from '../../../packages/canonical.ts';
import { excerpt, type RuleContext } from '../../rule.ts';
import { checkExpression } from '../expression-check.ts';
import { focusOf, type Subject } from './subject.ts';

/** The invariants that the differential adds. */
export function checkConstraints({ node, definition, structure, changes }: Subject, context: RuleContext): void {
  const inherited = structure?.parent?.elements.flatMap((element) => element.definition.constraint ?? []) ?? [];
  const expressions = new Map(inherited.map(({ key, expression }) => [key, expression]));
  // The reference validator only reads the expressions of a snapshot.
  const severity = node.child('snapshot') ? 'error' : 'warning';
  for (const change of changes) {
    for (const constraint of change.node.all('constraint')) {
      const [key, written, source] = [
        constraint.text('key'),
        constraint.text('expression'),
        constraint.child('source'),
      ];
      if (key === undefined || written === undefined) continue;
      const expression = expressions.get(key) ?? written;
      if (source?.value && unversioned(source.value) !== definition.url)
        context.report('error', source, message('constraint-source', { found: source.value }), {
          remedy: { kind: 'remove' },
        });
      else if (expression !== written)
        context.report('error', constraint, message('constraint-key-taken', { key, expression: excerpt(expression) }), {
          range: constraint.child('key')?.range,
        });
      expressions.set(key, expression);
      checkExpression(constraint.child('expression'), focusOf(change.element), severity, context);
    }
  }
}
