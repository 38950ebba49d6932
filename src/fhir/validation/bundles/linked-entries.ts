import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import { cached } from '../../memo.ts';
import { isAbsoluteUri } from '../../packages/canonical.ts';
import { namesakesIn, parseRestful, targetsOf, type RestfulUrl } from '../references/resolve.ts';
import type { RuleContext } from '../rule.ts';

/** The references of a Composition or MessageHeader whose targets travel with it. */
function essentialReferences(head: InstanceNode): InstanceNode[] {
  const all = (node: InstanceNode, ...names: string[]): InstanceNode[] => names.flatMap((name) => node.all(name));
  if (head.type === 'MessageHeader') return head.all('focus');
  const parts = all(head, 'attester', 'event', 'section');
  for (const part of parts) parts.push(...part.all('section'));
  return [
    ...all(head, 'subject', 'encounter', 'author', 'custodian'),
    ...parts.flatMap((part) => all(part, 'party', 'detail', 'author', 'focus', 'entry')),
  ];
}

function linkedResources(node: InstanceNode, found = new Set<InstanceNode>()): Set<InstanceNode> {
  for (const child of node.children) {
    const { value, type, name } = child;
    const isLink = name === 'reference' || ((type === 'uri' || type === 'url') && name !== 'system');
    // Whatever a fragment names, it is in that entry.
    const url = isLink ? value?.split('#', 1)[0] : undefined;
    if (url) for (const target of targetsOf(url, child)) found.add(target.rootResource);
    if (type !== 'Bundle') linkedResources(child, found);
  }
  return found;
}

function reachable(
  start: Iterable<InstanceNode>,
  ...graphs: ReadonlyMap<InstanceNode, Iterable<InstanceNode>>[]
): Set<InstanceNode> {
  const reached = new Set(start);
  for (const resource of reached)
    for (const graph of graphs) for (const next of graph.get(resource) ?? []) reached.add(next);
  return reached;
}

function referencesIn(node: InstanceNode, found: InstanceNode[] = []): InstanceNode[] {
  if (node.type === 'Reference') found.push(node);
  if (node.type !== 'Bundle') for (const child of node.children) referencesIn(child, found);
  return found;
}

/** A definition, such as a Questionnaire, is published on its own and need not travel. */
const isDefinition = ({ base, type }: RestfulUrl, { structures }: RuleContext): boolean =>
  base !== '' && structures.type(type)?.root.child('publisher') !== undefined;

/**
 * Reports the references that lead nowhere although they are essential, or were surely meant for an entry, and
 * returns those entries.
 */
function checkReferences(
  bundle: InstanceNode,
  resources: readonly InstanceNode[],
  type: string,
  context: RuleContext,
): InstanceNode[] {
  const essentials = new Set(resources.slice(0, 1).flatMap(essentialReferences));
  return resources.flatMap((resource) => {
    const source = resource.parent?.text('fullUrl') ?? '';
    const hasBase = parseRestful(source) !== undefined;
    return referencesIn(resource).flatMap((reference) => {
      const found = reference.text('reference');
      if (!found || found.startsWith('#') || reference.child('reference')?.isFaulty) return [];
      const [targets, isAbsolute] = [targetsOf(found, reference), isAbsoluteUri(found)];
      // Here the specification's rule holds strictly: a relative reference needs a RESTful fullUrl to start from.
      if (targets.length > 0 && (isAbsolute || hasBase)) return [];
      const restful = parseRestful(found);
      const namesakes = restful && targets.length === 0 ? namesakesIn(bundle, restful) : targets;
      // A missing or relative fullUrl has its own issue.
      const isMeantForEntry =
        !isAbsolute && isAbsoluteUri(source) && restful && namesakesIn(bundle, restful).length > 0;
      if (!essentials.has(reference) && !isMeantForEntry) return [];
      const fullUrl = namesakes[0]?.parent?.text('fullUrl');
      const hint = fullUrl === undefined ? undefined : message('bundle-namesake', { fullUrl });
      const severity = restful && isDefinition(restful, context) ? 'warning' : 'error';
      context.report(severity, reference, message('bundle-reference-missing', { found, type }), { hint });
      return namesakes;
    });
  });
}

function stylesheets(bundle: InstanceNode, context: RuleContext): InstanceNode[] {
  return bundle.all('link').flatMap((link) => {
    const url = link.child('url');
    if (link.text('relation') !== 'stylesheet' || !url?.value || isAbsoluteUri(url.value)) return [];
    const restful = parseRestful(url.value);
    const found = restful ? namesakesIn(bundle, restful) : [];
    if (found.length === 0)
      context.report('error', url, message('bundle-reference-missing', { found: url.value, type: 'document' }));
    return found;
  });
}

/** A document or a message holds what its first resource refers to, and nothing that is not linked to it. */
export function checkLinkedEntries(
  bundle: InstanceNode,
  entries: readonly InstanceNode[],
  type: 'document' | 'message',
  context: RuleContext,
): void {
  const head = entries[0]?.child('resource');
  const expected = type === 'document' ? 'Composition' : 'MessageHeader';
  // With a first resource of another type, bdl-11 or bdl-12 fails.
  if (!head) return context.report('error', entries[0] ?? bundle, message('bundle-head-missing', { type, expected }));
  if (head.type !== expected) return;
  const resources = entries.flatMap((entry) => entry.child('resource') ?? []);
  const forward = new Map(resources.map((resource) => [resource, linkedResources(resource)]));
  const backward = new Map<InstanceNode, InstanceNode[]>();
  for (const [source, targets] of forward)
    for (const target of targets) cached(backward, target, () => []).push(source);
  const referredTo = reachable(
    [head, ...checkReferences(bundle, resources, type, context), ...stylesheets(bundle, context)],
    forward,
  );
  const linked = reachable(referredTo, forward, backward);
  for (const resource of resources) {
    const entry = resource.parent ?? resource;
    if (!linked.has(resource))
      context.report(type === 'document' ? 'error' : 'warning', entry, message('bundle-entry-unlinked', { expected }));
    else if (!referredTo.has(resource) && type === 'document' && resource.type !== 'Provenance') {
      context.report('warning', entry, message('bundle-entry-linked-backwards', {}));
    }
  }
}
