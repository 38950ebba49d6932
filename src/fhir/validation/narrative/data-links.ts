import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import { CORE_STRUCTURES } from '../../packages/canonical.ts';
import { condition } from '../invariants/condition.ts';
import { containerOf, namesakesIn, parseRestful, targetsOf } from '../references/resolve.ts';
import { excerpt, forType, type RuleContext } from '../rule.ts';
import { anchorsOf, countFault, countIds, countIdsAround } from './anchors.ts';

/** The resources that a text link's URL names: the entries with that fullUrl, or with that type and id. */
function resourcesNamed(url: string, from: InstanceNode): readonly InstanceNode[] {
  const [container, restful] = [containerOf(from)?.container, parseRestful(url)];
  return container && restful?.base === '' ? namesakesIn(container, restful) : targetsOf(url, from);
}

function countData(link: string, from: InstanceNode): number {
  const [url, id] = link.split('#');
  const resources = url ? resourcesNamed(url, from) : [from.rootResource];
  const [resource] = resources;
  if (!resource || resources.length > 1 || id === undefined) return resources.length;
  const count = anchorsOf(resource).data.get(id) ?? 0;
  if (url || count > 0) return count;
  const entries = containerOf(from)?.container.all('entry') ?? [];
  return entries.filter((entry) => entry.child('resource')?.text('id') === id).length;
}

function checkTextLink(link: InstanceNode, narrative: InstanceNode, context: RuleContext): void {
  const div = narrative.child('div');
  for (const part of link.all('extension')) {
    const [name, node] = [part.text('url'), part.child('value')];
    if (!node?.value || node.isFaulty) continue;
    const found = excerpt(node.value);
    if (name === 'htmlid' && div && !anchorsOf(div).id.has(node.value))
      context.report('error', node, message('narrative-id-missing', { found }));
    const fault = name === 'data' ? countFault(node.value, countData(node.value, node)) : undefined;
    if (fault) context.report('error', node, fault);
    // The selector is only read: it is never run, as nothing is selected.
    const outcome = name === 'selector' && condition(`{}.select(${node.value}\n)`)(node, context);
    if (typeof outcome === 'object') context.report('error', node, message('narrative-selector-invalid', { found }));
  }
}

function checkNarrativeLink(node: InstanceNode, link: string, context: RuleContext): void {
  const [url, id] = link.split('#');
  const [target] = url ? targetsOf(url, node) : [];
  if (!id || (url && !target)) return;
  const fault = countFault(link, target ? countIds(id, target) : countIdsAround(id, node));
  if (fault) context.report(target ? 'error' : 'warning', node, fault);
}

/** The extensions that tie data to a part of a narrative must lead to both. */
export const narrativeLinkRule = forType('Extension', (extension, context) => {
  const [url, value] = [extension.text('url'), extension.child('value')];
  if (url === `${CORE_STRUCTURES}narrativeLink` && value?.value) checkNarrativeLink(value, value.value, context);
  else if (url === `${CORE_STRUCTURES}textLink` && extension.parent)
    checkTextLink(extension, extension.parent, context);
});
