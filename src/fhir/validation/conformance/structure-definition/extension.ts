import type { ElementNode } from '../../../elements/element-node.ts';
import type { InstanceNode } from '../../../formats/node.ts';
import { message } from '../../../issue.ts';
import { CORE_STRUCTURES } from '../../../packages/canonical.ts';
import type { RuleContext } from '../../rule.ts';
import { soundValue } from '../canonicals.ts';
import { checkExpression, type Focus } from '../expression-check.ts';
import { elementsIn, focusOf, type Subject } from './subject.ts';

/** R5's abstract types, which R4 guides name too, and an R4 type that has all their elements. */
const INTERFACES = new Map([
  ['Base', 'Element'],
  ['CanonicalResource', 'CodeSystem'],
  ['MetadataResource', 'PlanDefinition'],
]);

/** Checks one context, and gives what the extension's context invariants start from there. */
function checkContext(entry: InstanceNode, { from }: Subject, context: RuleContext): Focus {
  const node = entry.child('expression');
  const found = soundValue(node);
  if (entry.text('type') === 'fhirpath') checkExpression(node, undefined, 'warning', context);
  if (!node || found === undefined || entry.text('type') !== 'element') return undefined;
  const [path = '', url] = found.split('#').reverse();
  const [type = '', ...steps] = path.split('.');
  const located = url === undefined ? undefined : context.library.resolve('StructureDefinition', url, from);
  const structure =
    url === undefined ? context.structures.type(INTERFACES.get(type) ?? type) : context.structures.usable(located);
  if (url !== undefined && !structure) {
    context.report('unchecked', node, message('profile-unavailable', { missing: url }));
    return undefined;
  }
  const element = steps.reduce(
    (parent: ElementNode | undefined, step) => parent?.child(step.replace(/:.*/, '')),
    structure?.root,
  );
  const isForOtherVersions = entry.extensions(`${CORE_STRUCTURES}version-specific-use`).length > 0;
  if (!element && !isForOtherVersions) context.report('error', node, message('extension-context-unknown', { found }));
  return element && !INTERFACES.has(type) ? focusOf(element) : undefined;
}

export function checkExtensionDefinition(subject: Subject, context: RuleContext): void {
  const { node, definition } = subject;
  const { type, url: expected, baseDefinition, kind } = definition;
  const contexts = node.all('context');
  if (type !== 'Extension') {
    const what = message('element-property-misplaced', { property: 'context', element: type ?? '' });
    if (contexts[0] && kind !== 'logical') context.report('error', contexts[0], what);
    return;
  }
  const foci = contexts.map((entry) => checkContext(entry, subject, context));
  const focus = foci.includes(undefined) ? undefined : foci.flatMap((shapes) => shapes ?? []);
  for (const invariant of node.all('contextInvariant')) checkExpression(invariant, focus, 'error', context);
  if (baseDefinition?.split('|')[0] !== `${CORE_STRUCTURES}Extension` || expected === undefined) return;
  const element = elementsIn(node, 'differential').find((candidate) => candidate.text('path') === 'Extension.url');
  const fixed = element?.child('fixed');
  if (fixed?.value === expected) return;
  const details = fixed && ({ remedy: { kind: 'set', value: expected } } as const);
  context.report('error', fixed ?? element ?? node, message('extension-definition-url', { expected }), details);
}
