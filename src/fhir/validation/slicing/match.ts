import { testsOf, type Expectation, type PathStep, type SliceTest } from '../../elements/discriminators.ts';
import type { ElementNode } from '../../elements/element-node.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { message, type Message } from '../../issue.ts';
import { membershipOf } from '../membership.ts';
import { parseRestful, resolveReference } from '../references/resolve.ts';
import type { RuleContext } from '../rule.ts';
import { mismatchOf, shownNode, shownValue } from '../structure/value-match.ts';

/** Why an item is not in a slice. The reason is only worked out if someone is to read it. */
export interface Exclusion {
  /** The item may be in the slice: something needed to tell is not available. */
  readonly isUndecided?: boolean;
  readonly reason: () => Message;
}

/** `presumed`: the item conforms as far as could be checked. */
type Outcome = Exclusion | 'presumed' | undefined;

export interface SliceMatch {
  readonly item: InstanceNode;
  readonly slice: ElementNode;
  /** What keeps the item out, test by test; nothing if it is in. */
  readonly exclusions: readonly Exclusion[];
  /** Whether discriminators decided it, with nothing left unchecked. */
  readonly isSure: boolean;
}

const isOfType = ({ type }: Pick<InstanceNode, 'type'>, wanted: string, { structures }: RuleContext): boolean =>
  type === wanted || (wanted.endsWith('Resource') && (structures.type(type ?? '')?.isA(wanted) ?? false));

function follow(
  item: InstanceNode,
  steps: readonly PathStep[],
  context: RuleContext,
  unresolved: InstanceNode[],
): InstanceNode[] {
  let nodes = [item];
  for (const step of steps) {
    nodes = nodes.flatMap((node) => {
      if (step.kind === 'child') return node.all(step.name);
      if (step.kind === 'extension') return node.extensions(step.url);
      if (step.kind === 'type') return isOfType(node, step.type, context) ? node : [];
      const target = resolveReference(node);
      if (!target && node.child('reference')) unresolved.push(node);
      return target ?? [];
    });
  }
  return nodes;
}

function valueReason(path: string, nodes: readonly InstanceNode[], expected: string): Message {
  if (nodes.length === 0) return message('slice-value-absent', { path, expected });
  return message('slice-value-differs', { path, expected, found: nodes.map(shownNode).join(', ') });
}

const causeOf = ({ code, params }: Message): Message => ({ code, params });

function conformanceExclusion(
  nodes: readonly InstanceNode[],
  elements: readonly ElementNode[],
  path: string,
  context: RuleContext,
): Outcome {
  let cause: Message | undefined;
  for (const node of nodes) {
    for (const element of elements) {
      const { type: expected } = element.structure;
      if (!element.parent && !isOfType(node, expected, context)) {
        cause ??= message('resource-type-wrong', { found: node.type ?? '', expected });
        continue;
      }
      const { errors, isSure } = context.trial(node, element);
      if (errors.length === 0) return isSure ? undefined : 'presumed';
      cause ??= errors[0];
    }
  }
  return { reason: () => (cause ? causeOf(cause) : message('slice-value-required', { path })) };
}

function typesExpected(expectation: Expectation): readonly string[] | undefined {
  if (expectation.kind === 'types') return expectation.types;
  return expectation.kind === 'conforms' ? expectation.elements.map(({ structure }) => structure.type) : undefined;
}

function exclusionBy({ path, steps, expectation }: SliceTest, item: InstanceNode, context: RuleContext): Outcome {
  const unresolved: InstanceNode[] = [];
  const nodes = follow(item, steps, context, unresolved);
  const outside = nodes.length === 0 ? unresolved[0]?.text('reference') : undefined;
  if (outside !== undefined) {
    const named = steps.at(-1)?.kind === 'resolve' ? parseRestful(outside)?.type : undefined;
    const types = typesExpected(expectation);
    if (named !== undefined && types && !types.some((type) => isOfType({ type: named }, type, context)))
      return { reason: () => message('slice-value-differs', { path, found: named, expected: types.join(', ') }) };
    return named !== undefined && expectation.kind === 'types'
      ? undefined
      : { isUndecided: true, reason: () => message('reference-outside', { found: outside }) };
  }
  switch (expectation.kind) {
    case 'values': {
      const { all, any } = expectation;
      const isMet = (value: (typeof all)[number]): boolean => nodes.some((node) => !mismatchOf(node, value, false));
      const unmet = all.find((value) => !isMet(value)) ?? (any.some(isMet) ? undefined : any[0]);
      return unmet === undefined ? undefined : { reason: () => valueReason(path, nodes, shownValue(unmet)) };
    }
    case 'exists':
      return nodes.length > 0 === expectation.exists
        ? undefined
        : { reason: () => message(expectation.exists ? 'slice-value-required' : 'slice-value-forbidden', { path }) };
    case 'types': {
      if (nodes.some((node) => expectation.types.some((type) => isOfType(node, type, context)))) return undefined;
      const expected = expectation.types.join(', ');
      return {
        reason: () =>
          nodes[0]
            ? message('slice-value-differs', { path, expected, found: nodes[0].type ?? '' })
            : valueReason(path, nodes, expected),
      };
    }
    case 'binding': {
      const { valueSet, element } = expectation;
      const { package: from, definition } = element.structure;
      const answers = nodes.map((node) => membershipOf(node, valueSet, from, context, definition));
      if (answers.includes(true)) return undefined;
      const doubt = answers.find((answer) => typeof answer === 'object');
      return doubt
        ? { isUndecided: true, reason: () => doubt }
        : { reason: () => message('slice-value-outside', { path, valueSet }) };
    }
    case 'conforms':
      return conformanceExclusion(nodes, expectation.elements, path, context);
    case 'unavailable':
      return { isUndecided: true, reason: () => message('profile-not-found', { profile: expectation.missing }) };
  }
}

export function matchSlice(item: InstanceNode, slice: ElementNode, context: RuleContext): SliceMatch {
  const tests = testsOf(slice);
  // With nothing to discriminate by, an item is in the slice that it conforms to.
  const outcomes =
    tests.length > 0
      ? tests.map((test) => exclusionBy(test, item, context))
      : [conformanceExclusion([item], [slice], '$this', context)];
  const exclusions = outcomes.filter((outcome) => typeof outcome === 'object');
  return { item, slice, exclusions, isSure: tests.length > 0 && !outcomes.includes('presumed') };
}
