import type { ElementNode } from '../../elements/element-node.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import { CORE_STRUCTURES, unversioned } from '../../packages/canonical.ts';
import type { Check, RuleContext } from '../rule.ts';
import { claimedProfileAt, packageOf, soundValue } from './canonicals.ts';

const shownSet = (items: readonly (string | undefined)[]): string => [...new Set(items)].sort().join(', ') || '∅';

/** What an operation says of a parameter, beside what its slice says. */
function descriptions(parameter: InstanceNode, slice: ElementNode): Record<string, [string, string]> {
  const carriers = ['value', 'resource', 'part'].flatMap((name) => slice.child(name) ?? []);
  const isUsed = (carrier: ElementNode): boolean =>
    carrier.name !== 'part' && carrier.max > 0 && carriers.every((other) => other === carrier || other.min === 0);
  const types = carriers.filter(isUsed).flatMap((carrier) => carrier.types);
  const allowed = parameter
    .extensions(`${CORE_STRUCTURES}operationdefinition-allowed-type`)
    .map((extension) => extension.text('value'));
  const declared = allowed.length > 0 ? allowed : parameter.all('type').map(({ value }) => value);
  // R4 does not let a parameter of several types state its targets.
  const targets = parameter.text('type') === 'Element' ? [] : types.flatMap(({ targetProfiles }) => targetProfiles);
  return {
    min: [parameter.text('min') ?? '', String(slice.min)],
    max: [parameter.text('max') ?? '', slice.definition.max ?? '*'],
    type: [shownSet(declared), shownSet(types.map(({ code }) => code))],
    targetProfile: [
      shownSet(parameter.all('targetProfile').map(({ value = '' }) => unversioned(value))),
      shownSet(targets.map(unversioned)),
    ],
  };
}

/** A profile of Parameters must say what the operation's own list says. */
function checkProfile(node: InstanceNode | undefined, parameters: readonly InstanceNode[], context: RuleContext): void {
  const profile = context.structures.usable(claimedProfileAt(node, context));
  if (!node || !profile) return;
  if (profile.type !== 'Parameters')
    return context.report(
      'error',
      node,
      message('element-profile-type', { found: profile.url, type: profile.type, expected: 'Parameters' }),
    );
  const slices = new Map<string, ElementNode>();
  for (const slice of profile.root.child('parameter')?.slices ?? []) {
    const { fixed, pattern } = slice.child('name') ?? {};
    const name = (fixed ?? pattern)?.value;
    if (typeof name === 'string') slices.set(name, slice);
    else context.report('error', node, message('parameter-slice-unnamed', { element: slice.id }), { element: slice });
  }
  for (const parameter of parameters) {
    const name = parameter.text('name') ?? '';
    const slice = slices.get(name);
    if (!slice) context.report('warning', parameter, message('parameter-not-in-profile', { name }));
    for (const [property, [found, expected]] of slice ? Object.entries(descriptions(parameter, slice)) : []) {
      const details = { element: slice, range: (parameter.child(property) ?? parameter).range };
      if (found !== expected)
        context.report(
          'error',
          node,
          message('parameter-profile-differs', { name, property, found, expected }),
          details,
        );
    }
    slices.delete(name);
  }
  for (const [name, element] of slices)
    context.report('warning', node, message('parameter-only-in-profile', { name }), { element });
}

function checkNames(parameters: readonly InstanceNode[], context: RuleContext): void {
  const names = new Set<string>();
  for (const parameter of parameters) {
    const name = parameter.text('name') ?? '';
    if (names.has(name)) context.report('warning', parameter, message('parameter-duplicate', { name }));
    names.add(name);
    checkNames(parameter.all('part'), context);
  }
}

function checkBase(operation: InstanceNode, context: RuleContext): void {
  const [node, url] = [operation.child('base'), operation.text('url')];
  const from = packageOf(operation, context);
  const ancestors = new Set([soundValue(node)]);
  for (const canonical of ancestors) {
    if (!node || canonical === undefined) return;
    if (canonical === url || canonical === `${url}|${operation.text('version')}`)
      return context.report('error', node, message('operation-circular', {}));
    ancestors.add(context.library.resolveExact('OperationDefinition', canonical, from)?.resource.base);
  }
}

export const checkOperationDefinition: Check = (operation, context) => {
  checkBase(operation, context);
  for (const use of ['in', 'out']) {
    const parameters = operation.all('parameter').filter((parameter) => parameter.text('use') === use);
    checkNames(parameters, context);
    checkProfile(operation.child(`${use}putProfile`), parameters, context);
  }
};
