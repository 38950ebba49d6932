import type { ElementNode } from '../../elements/element-node.ts';
import type { Shape } from '../../elements/shape.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import { memoised } from '../../memo.ts';
import { extensionOf } from '../../packages/extensions.ts';
import type { RuleContext } from '../rule.ts';

const contentProfilesOf = memoised(({ elements }: Shape): { element: ElementNode; reference: string }[] =>
  elements.flatMap((element) => {
    const extension = extensionOf(element.definition, 'contentReferenceProfile');
    const reference = extension?.valueCanonical ?? extension?.valueUri;
    return reference === undefined ? [] : [{ element, reference }];
  }),
);

/**
 * A nested item, such as a subsection, is free of what a profile asks of the outer one, unless `contentReferenceProfile`
 * names an element whose constraints it also takes.
 */
export function withContentProfiles(node: InstanceNode, shape: Shape, context: RuleContext): Shape {
  let refined = shape;
  for (const { element, reference } of contentProfilesOf(shape)) {
    const [url, id] = reference.split('#');
    const profile = url ? element.structure.resolve(url) : undefined;
    const target = id ? profile?.element(id) : undefined;
    if (target) refined = refined.refine(target);
    else if (url && id && !profile)
      context.report('unchecked', node, message('profile-unavailable', { missing: url }), { element });
    else
      context.report('error', node, message('content-profile-unresolved', { element: element.id, found: reference }), {
        element,
      });
  }
  return refined;
}
