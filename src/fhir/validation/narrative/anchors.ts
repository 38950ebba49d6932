import { memoisedOnNode } from '../../formats/node-memo.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { message, type Message } from '../../issue.ts';
import { containerOf } from '../references/resolve.ts';
import { excerpt } from '../rule.ts';

/** How many times each name is borne within a node. */
interface Anchors {
  /** The ids of resources and of their elements. */
  readonly data: Map<string, number>;
  /** The `id` attributes of narratives. */
  readonly id: Map<string, number>;
  /** Their `name` attributes, which only a hyperlink can lead to. */
  readonly name: Map<string, number>;
}

export const anchorsOf = memoisedOnNode((scope: InstanceNode): Anchors => {
  const anchors: Anchors = { data: new Map(), id: new Map(), name: new Map() };
  const add = (counts: Map<string, number>, anchor: string): void =>
    void counts.set(anchor, (counts.get(anchor) ?? 0) + 1);
  const visit = (node: InstanceNode): void => {
    if (node.name === 'id' && node.value) add(anchors.data, node.value);
    if (node.type === 'xhtml')
      for (const [, kind, anchor = ''] of node.value?.matchAll(/\s(id|name)\s*=\s*["']([^"']*)/g) ?? [])
        add(kind === 'id' ? anchors.id : anchors.name, anchor);
    node.children.forEach(visit);
  };
  visit(scope);
  return anchors;
});

export function countIds(fragment: string, scope: InstanceNode): number {
  const { data, id } = anchorsOf(scope);
  return (data.get(fragment) ?? 0) + (id.get(fragment) ?? 0);
}

/** Counts in the node's resource, or else in its Bundle, whose narratives are shown together. */
function around(from: InstanceNode, count: (scope: InstanceNode) => number): number {
  const container = containerOf(from)?.container;
  return count(from.rootResource) || (container ? count(container) : 0);
}

export const countIdsAround = (fragment: string, from: InstanceNode): number =>
  around(from, (scope) => countIds(fragment, scope));

export const hasAnchor = (fragment: string, from: InstanceNode): boolean =>
  around(from, (scope) => countIds(fragment, scope) + (anchorsOf(scope).name.get(fragment) ?? 0)) > 0;

/** What is wrong with a link that must lead to one place, and leads to that many. */
export function countFault(link: string, count: number): Message | undefined {
  const found = excerpt(link);
  if (count === 0) return message('narrative-link-unresolved', { found });
  return count > 1 ? message('narrative-link-ambiguous', { found, count }) : undefined;
}
