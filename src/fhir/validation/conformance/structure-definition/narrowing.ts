import type { ElementNode, ElementType } from '../../../elements/element-node.ts';
import type { Structure } from '../../../elements/structure.ts';
import { message } from '../../../issue.ts';
import { lastSegment, unversioned } from '../../../packages/canonical.ts';
import { extensionsOf } from '../../../packages/extensions.ts';
import { isSystemType } from '../../../snapshot/type-codes.ts';
import { terminologyOf } from '../../../terminology/terminology.ts';
import { excerpt, type RuleContext } from '../../rule.ts';
import { mismatchOf, shownValue } from '../../structure/value-match.ts';
import { checkValueTypes } from './elements.ts';
import type { Change, Subject } from './subject.ts';

type ChangeCheck = (change: Change, base: ElementNode, context: RuleContext) => void;

const flags: ChangeCheck = ({ node }, { definition, parent }, context) => {
  const undone = [
    ['mustSupport', 'error'],
    ['isSummary', 'error'],
    // The reference validator ignores this change.
    ['isModifier', 'warning'],
  ] as const;
  for (const [property, severity] of parent ? undone : []) {
    const flag = node.child(property);
    if (definition[property] && flag?.value === 'false')
      context.report(severity, flag, message('element-flag-changed', { property, expected: 'true' }), {
        remedy: { kind: 'remove' },
      });
  }
};

/** Only an abstract type gives way to those that derive from it: `Age` is no constraint on `Quantity`. */
const types: ChangeCheck = ({ node, element: { structure, id } }, base, context) => {
  const allowed = base.types.map(({ code }) => code);
  const isClosed = ({ code, definition }: ElementType): boolean =>
    !isSystemType(definition) && context.structures.type(code)?.definition.abstract === false;
  for (const code of node.all('type').flatMap((type) => type.child('code') ?? [])) {
    const found = code.value ?? '';
    const ancestors = base.types.filter((type) => context.structures.type(found)?.isA(type.code));
    if (allowed.includes(found) || ancestors.length === 0 || !ancestors.every(isClosed)) continue;
    const params = { profile: structure.name, element: id, found, expected: allowed.join(', ') };
    context.report('error', code, message('snapshot-type-widened', params));
  }
};

const values: ChangeCheck = ({ node }, { fixed, pattern }, context) => {
  const [value, inherited] = [node.child('fixed') ?? node.child('pattern'), fixed ?? pattern];
  // A second pattern adds to the first, unless both are for one primitive.
  const isAddition = value?.stem === 'pattern' && value.value === undefined;
  if (value && inherited && !isAddition && mismatchOf(value, inherited.value, fixed !== undefined))
    context.report('error', value, message('element-value-conflict', { expected: shownValue(inherited.value) }));
};

/** Undefined when a link of the target's lineage is not loaded. */
export function derivesFromAny(target: Structure, allowed: readonly string[]): boolean | undefined {
  const claims = ['structuredefinition-imposeProfile', 'structuredefinition-compliesWithProfile'];
  const claimed = target.lineage.flatMap(({ definition }) => claims.flatMap((name) => extensionsOf(definition, name)));
  const isMet = (url: string): boolean =>
    target.isA(url) || claimed.some(({ valueCanonical = '' }) => unversioned(valueCanonical) === url);
  return allowed.map(unversioned).some(isMet) || (target.lineage.at(-1)?.isConstraint ? undefined : false);
}

const targets: ChangeCheck = ({ node, element }, base, context) => {
  for (const type of node.all('type')) {
    const allowed = base.types
      .filter(({ code }) => code === type.text('code'))
      .flatMap(({ targetProfiles }) => targetProfiles);
    for (const target of allowed.length > 0 ? type.all('targetProfile') : []) {
      const structure = element.structure.resolve(target.value ?? '');
      if (!structure || derivesFromAny(structure, allowed) !== false) continue;
      const expected = excerpt(allowed.map(lastSegment).join(', '));
      context.report('error', target, message('element-target-widened', { found: structure.url, expected }));
    }
  }
};

/** A code of the element's value set that the other's value set lacks. */
export function codeOutside({ definition, structure }: ElementNode, other: ElementNode): string | undefined {
  const [own, outer] = [definition.binding?.valueSet, other.definition.binding?.valueSet];
  if (own === undefined || outer === undefined || unversioned(own) === unversioned(outer)) return undefined;
  const terminology = terminologyOf(structure.library);
  const { codes } = terminology.expand(own, { from: structure.package, container: structure.definition });
  return codes.find(
    ({ system, code }) => terminology.contains(outer, { system, code }, other.structure.package).outcome === 'out',
  )?.code;
}

const binding: ChangeCheck = ({ node, element }, base, context) => {
  const at = node.child('binding')?.child('valueSet');
  const { strength, valueSet = '' } = base.definition.binding ?? {};
  const found = at && strength === 'required' ? codeOutside(element, base) : undefined;
  if (at && found !== undefined) context.report('error', at, message('element-binding-widened', { found, valueSet }));
};

const pathTo = (element: ElementNode): ElementNode[] => (element.parent ? [...pathTo(element.parent), element] : []);

/** Elements and inherited slices come in their base's order, and new slices after them. */
function isBefore(element: ElementNode, other: ElementNode): boolean {
  const [path, otherPath] = [pathTo(element), pathTo(other)];
  const depth = path.findIndex((step, at) => step !== otherPath[at]);
  const [step, otherStep] = [path[depth], otherPath[depth]];
  const rankOf = ({ parent, name }: ElementNode): number =>
    parent?.ownChildren.findIndex((child) => child.name === name) ?? 0;
  if (!step || !otherStep) return false;
  const siblings = step.sliced === otherStep.sliced && !step.isChoice ? step.sliced?.slices : undefined;
  return siblings ? siblings.indexOf(step) < siblings.indexOf(otherStep) : rankOf(step) < rankOf(otherStep);
}

/** The ways of widening a base that the snapshot generator leaves alone, since they do not hinder it. */
export function checkNarrowing({ node, structure, changes }: Subject, context: RuleContext): void {
  if (!structure?.isConstraint) return;
  const stated = new Set<ElementNode>();
  for (const [position, change] of changes.entries()) {
    const { element } = change;
    const previous = changes[position - 1]?.element;
    const range = change.node.child('path')?.range;
    if (stated.has(element) && element.parent)
      context.report('error', change.node, message('element-restated', { element: element.id }), { range });
    else if (previous && isBefore(element, previous)) {
      const what = message('snapshot-out-of-order', { profile: structure.name, element: element.id });
      context.report('error', change.node, what, { range });
    }
    stated.add(element);
    if (!element.parent) checkValueTypes(change.node, [structure.type], context);
    else if (!node.child('snapshot'))
      checkValueTypes(
        change.node,
        element.types.map(({ code }) => code),
        context,
      );
    const { base } = element;
    if (base) for (const check of [flags, types, values, targets, binding]) check(change, base, context);
  }
}
