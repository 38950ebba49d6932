import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import { memoisedOnNode } from '../../formats/node-memo.ts';
import { CORE_STRUCTURES } from '../../packages/canonical.ts';
import { containerOf, targetsOf } from '../references/resolve.ts';
import { excerpt, forType } from '../rule.ts';

/** What a `#…` link may point to, with how many bear each name: ids in the resource, and anchors in its narratives. */
const anchorsOf = memoisedOnNode((scope: InstanceNode): ReadonlyMap<string, number> => {
  const counts = new Map<string, number>();
  const add = (anchor: string): void => void counts.set(anchor, (counts.get(anchor) ?? 0) + 1);
  const visit = (node: InstanceNode): void => {
    if (node.name === 'id' && node.value) add(node.value);
    if (node.type === 'xhtml')
      for (const [, anchor = ''] of node.value?.matchAll(/\s(?:id|name)\s*=\s*["']([^"']*)/g) ?? []) add(anchor);
    node.children.forEach(visit);
  };
  visit(scope);
  return counts;
});

/** Looks in the node's resource, then in its Bundle, whose narratives are shown together. */
export function countAnchors(fragment: string, from: InstanceNode): number {
  const container = containerOf(from)?.container;
  return anchorsOf(from.rootResource).get(fragment) ?? (container && anchorsOf(container).get(fragment)) ?? 0;
}

/** The extensions that tie data to a part of a narrative must lead to exactly one of each. */
export const narrativeLinkRule = forType('Extension', (extension, context) => {
  const url = extension.text('url');
  const isTextLink =
    (url === 'htmlid' || url === 'data') && extension.parent?.text('url') === `${CORE_STRUCTURES}textLink`;
  const link = isTextLink || url === `${CORE_STRUCTURES}narrativeLink` ? extension.child('value') : undefined;
  if (!link?.value) return;
  const [resourceUrl, fragment] = url === 'htmlid' ? ['', link.value] : link.value.split('#');
  const [target] = resourceUrl ? targetsOf(resourceUrl, link) : [link];
  if (!target || !fragment) return;
  const [found, count] = [excerpt(link.value), countAnchors(fragment, target)];
  if (count === 1) return;
  const severity = isTextLink || resourceUrl ? 'error' : 'warning';
  context.report(
    severity,
    link,
    count === 0
      ? message('narrative-link-unresolved', { found })
      : message('narrative-link-ambiguous', { found, count }),
  );
});
