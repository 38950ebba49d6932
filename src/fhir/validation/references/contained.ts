import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import type { Check, Rule } from '../rule.ts';
import { containedById } from './resolve.ts';

const LINK_TYPES = new Set(['uri', 'url', 'canonical']);

/** The `#…` links that a node and its descendants hold. */
function localLinks(node: InstanceNode, links = new Set<string>()): Set<string> {
  const { value, type = '', name } = node;
  if (value?.startsWith('#') && (name === 'reference' || LINK_TYPES.has(type))) links.add(value);
  else if (type === 'xhtml')
    for (const [, link = ''] of value?.matchAll(/\b(?:href|src)\s*=\s*["'](#[^"']*)/g) ?? []) links.add(link);
  for (const child of node.children) localLinks(child, links);
  return links;
}

/** The contained resources that the container leads to, or that lead to it: referring to each other is not enough. */
function tiedIds(resource: InstanceNode): Set<string> {
  const tied = new Set<string>();
  const linksById = new Map<string, Set<string>>();
  for (const child of resource.children) {
    if (child.name !== 'contained') localLinks(child, tied);
    else linksById.set(`#${child.text('id')}`, localLinks(child));
  }
  for (const [id, links] of linksById) if (links.has('#')) tied.add(id);
  for (const id of tied) for (const link of linksById.get(id) ?? []) tied.add(link);
  return tied;
}

const checkContained: Check = (resource, context) => {
  if (!resource.child('contained') || resource.name === 'contained') return;
  const tied = tiedIds(resource);
  for (const contained of resource.all('contained')) {
    if (contained.isFaulty) continue;
    const id = contained.child('id');
    if (id?.value === undefined) context.report('error', contained, message('contained-id-missing', {}));
    else if (containedById(resource).get(id.value) !== contained)
      context.report('error', id, message('id-duplicate', { found: id.value }));
    else if (!tied.has(`#${id.value}`)) {
      context.report('error', contained, message('contained-unreferenced', { id: id.value }));
    }
  }
};

/** Contained resources have distinct ids, and are tied to their container (dom-3). */
export const containedRule: Rule = (shape) => (shape.properties.has('contained') ? checkContained : undefined);
