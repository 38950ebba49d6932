import type { ElementNode } from '../../elements/element-node.ts';
import { typesAdmitting, type Shape } from '../../elements/shape.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { message, type Message } from '../../issue.ts';
import { allOf, type Check, type Rule, type RuleContext } from '../rule.ts';

export const refusesType = (element: ElementNode, type: string): boolean =>
  element.parent !== undefined && element.types.length > 0 && typesAdmitting(element, type).length === 0;

/** Where a profile has ruled the type out, that is all there is to say of the value. */
export const typeRefusal: Rule = ({ elements, type }) => {
  const element = elements.find((candidate) => refusesType(candidate, type));
  if (!element) return undefined;
  const expected = element.types.map(({ code }) => code).join(', ');
  return (node, context) =>
    context.report('error', node, message('type-not-allowed', { element: element.id, found: type, expected }), {
      element,
      range: node.labelRange,
    });
};

/** Undefined if the node conforms to one of the profiles; otherwise why it fails the one that it is nearest to. */
export function failureAgainst(
  node: InstanceNode,
  roots: readonly ElementNode[],
  context: RuleContext,
): Message | undefined {
  let nearest: { count: number; reason: Message } | undefined;
  for (const root of roots) {
    const { name: profile, type } = root.structure;
    const fits = root.parent !== undefined || root.structure.typeNamed(node.type ?? '')?.isA(type);
    const errors = fits ? context.trial(node, root).errors : undefined;
    if (errors?.length === 0) return undefined;
    const count = errors?.length ?? Infinity;
    const cause = errors?.[0] ?? message('resource-type-wrong', { found: node.type ?? '', expected: type });
    const reason = message('nearest-profile', { profile, reason: { code: cause.code, params: cause.params } });
    if (!nearest || count < nearest.count) nearest = { count, reason };
  }
  return nearest?.reason;
}

function alternativesCheck({ element, type }: Shape['alternatives'][number]): Check {
  const roots = element.profileRoots(type);
  const loaded = roots.filter((root) => root !== undefined);
  const missing = type.profiles.filter((_, position) => !roots[position]).join(', ');
  return (node, context) => {
    const hint = failureAgainst(node, loaded, context);
    if (loaded.length > 0 && !hint) return;
    const expected = loaded.map(({ structure }) => structure.name).join(', ');
    if (missing) context.report('unchecked', node, message('profile-unavailable', { missing }), { element });
    else
      context.report('error', node, message('profile-none-matches', { element: element.id, expected }), {
        element,
        hint,
      });
  };
}

export const typeProfilesRule: Rule = ({ alternatives, missing, type }) =>
  allOf([
    ...alternatives.map(alternativesCheck),
    // A missing extension is reported where its URL is resolved.
    ...(type === 'Extension' ? [] : missing).map(({ element, canonical }): Check => {
      const what = message(canonical === type ? 'type-unavailable' : 'profile-unavailable', { missing: canonical });
      return (node, context) => context.report('unchecked', node, what, { element });
    }),
  ]);
