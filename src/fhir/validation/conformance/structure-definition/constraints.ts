import type { StructureDefinition } from 'fhir/r4';
import type { InstanceNode } from '../../../formats/node.ts';
import { toJsonValue } from '../../../formats/write.ts';
import { message } from '../../../issue.ts';
import { unversioned } from '../../../packages/canonical.ts';
import { excerpt, type RuleContext } from '../../rule.ts';
import { checkExpression } from '../expression-check.ts';
import { elementsIn, focusOf, type Subject } from './subject.ts';

/** A key may come again, but only with the expression that `seen` has for it. */
function checkKey(
  constraint: InstanceNode,
  key: string,
  written: string,
  seen: Map<string, string | undefined>,
  context: RuleContext,
): void {
  const expression = seen.get(key) ?? written;
  seen.set(key, expression);
  if (expression === written) return;
  const what = message('constraint-key-taken', { key, expression: excerpt(expression) });
  context.report('error', constraint, what, { range: constraint.child('key')?.range });
}

/** The invariants that the differential adds. */
function checkAdded({ node, definition, structure, changes }: Subject, context: RuleContext): void {
  // No key of R4's may be taken. The others start with an abbreviation of their type, but Task's is the common `inv-1`.
  const inherited = (
    structure?.isConstraint ? [context.structures.type('Task'), structure.parent] : [structure?.parent]
  ).flatMap((owner) => owner?.elements.flatMap((element) => element.definition.constraint ?? []) ?? []);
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
      if (source?.value && unversioned(source.value) !== definition.url)
        context.report('error', source, message('constraint-source', { found: source.value }), {
          remedy: { kind: 'remove' },
        });
      else checkKey(constraint, key, written, expressions, context);
      checkExpression(constraint.child('expression'), focusOf(change.element), severity, context);
    }
  }
}

/** With no differential, the snapshot is all there is: its own invariants are those with no other source. */
function checkSnapshotOnly({ node, definition, from }: Subject, context: RuleContext): void {
  const structure = context.structures.usable({ resource: toJsonValue<StructureDefinition>(node), package: from });
  const expressions = new Map<string, string>();
  for (const element of elementsIn(node, 'snapshot')) {
    const compiled = structure?.element(element.text('id') ?? '');
    for (const constraint of element.all('constraint')) {
      const [key = '', written, source] = ['key', 'expression', 'source'].map((name) => constraint.text(name));
      // Snapshots have long mixed several wordings of ele-1.
      if (written === undefined || key === 'ele-1' || (source && unversioned(source) !== definition.url)) continue;
      checkKey(constraint, key, written, expressions, context);
      checkExpression(constraint.child('expression'), compiled && focusOf(compiled), 'error', context);
    }
  }
}

export function checkConstraints(subject: Subject, context: RuleContext): void {
  if (subject.node.child('differential')) checkAdded(subject, context);
  else checkSnapshotOnly(subject, context);
}
