import type { StructureDefinition } from 'fhir/r4';
import type { InstanceNode } from '../../../formats/node.ts';
import { toJsonValue } from '../../../formats/write.ts';
import { EngineError, message } from '../../../issue.ts';
import type { Located, PackageInfo } from '../../../packages/package.ts';
import type { GeneratedElements } from '../../../snapshot/generator.ts';
import { snapshotsOf } from '../../../snapshot/snapshots.ts';
import type { Check, RuleContext } from '../../rule.ts';
import { packageOf } from '../canonicals.ts';
import { checkBindings } from './bindings.ts';
import { checkCompliance } from './compliance.ts';
import { checkConstraints } from './constraints.ts';
import { checkElements } from './elements.ts';
import { checkExtensionDefinition } from './extension.ts';
import { checkNarrowing } from './narrowing.ts';
import { checkObligations } from './obligations.ts';
import { checkSlicings } from './slicing.ts';
import { elementsIn, type Subject } from './subject.ts';

const NO_PACKAGE: PackageInfo = { id: '', name: '', version: '', origin: 'imported' };

/** Whether the definition can derive from its base as it says it does; if not, says why. */
function fitsBase(
  node: InstanceNode,
  definition: StructureDefinition,
  base: StructureDefinition,
  context: RuleContext,
): boolean {
  const { derivation, type } = definition;
  const at = (name: string): InstanceNode => node.child(name) ?? node;
  if (derivation === undefined) context.report('error', node, message('derivation-missing', {}));
  if (derivation === 'specialization' && type === base.type)
    context.report('error', at('type'), message('derivation-same-type', { found: type }));
  const shared = derivation === 'constraint' ? (['kind', 'type'] as const) : base.abstract ? [] : (['kind'] as const);
  const different = shared.filter(
    (property) => definition[property] !== undefined && definition[property] !== base[property],
  );
  for (const property of different) {
    const [found, expected] = [definition[property], base[property]];
    context.report('error', at(property), message('derivation-differs', { property, found, expected }), {
      remedy: { kind: 'set', value: expected },
    });
  }
  return !different.includes('type');
}

/** Reports what the snapshot generator finds. */
function generate(
  node: InstanceNode,
  located: Located<StructureDefinition>,
  context: RuleContext,
): GeneratedElements | undefined {
  const changes = elementsIn(node, 'differential');
  try {
    const generated = snapshotsOf(context.library).generate(located);
    // The reference validator does not generate the snapshot of a new type.
    const severity = located.resource.derivation === 'specialization' ? 'warning' : 'error';
    for (const { what, position, isMissingDependency } of generated.problems) {
      const at = changes[position] ?? node;
      if (!isMissingDependency) context.report(severity, at, what, { range: at.child('path')?.range });
    }
    return generated;
  } catch (error) {
    if (!(error instanceof EngineError) || !error.problem.code.startsWith('snapshot-')) throw error;
    const { problem } = error;
    const at = node.child('baseDefinition') ?? node;
    if (problem.code === 'snapshot-base-missing')
      context.report('unchecked', at, message('definition-unavailable', { missing: problem.params.base ?? '' }));
    else if (problem.code === 'snapshot-circular') context.report('error', at, problem);
    return undefined;
  }
}

/** A type with no code is an error of its own, and leaves the generator nothing to build on. */
const hasTypedDifferential = ({ differential }: StructureDefinition): boolean =>
  differential?.element?.every(({ type = [] }) => type.every(({ code }) => typeof code === 'string')) ?? false;

function subjectOf(node: InstanceNode, context: RuleContext): Subject {
  const { snapshot: _, ...definition } = toJsonValue<StructureDefinition>(node);
  const from = packageOf(node, context) ?? NO_PACKAGE;
  const located = { resource: definition, package: from };
  const base = snapshotsOf(context.library).baseOf(located)?.resource;
  const isDerivable = (!base || fitsBase(node, definition, base, context)) && hasTypedDifferential(definition);
  const generated = isDerivable ? generate(node, located, context) : undefined;
  const structure = generated && context.structures.usable(located);
  const changes = elementsIn(node, 'differential').flatMap((change, position) => {
    const element = structure?.element(generated?.targets[position] ?? '');
    return element ? [{ node: change, element }] : [];
  });
  return { node, definition, from, structure, changes };
}

const CHECKS = [
  checkElements,
  checkNarrowing,
  checkBindings,
  checkSlicings,
  checkConstraints,
  checkExtensionDefinition,
  checkObligations,
  checkCompliance,
];

export const checkStructureDefinition: Check = (node, context) => {
  const subject = subjectOf(node, context);
  for (const check of CHECKS) check(subject, context);
};
