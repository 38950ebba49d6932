import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import { isAbsoluteUri } from '../../packages/canonical.ts';
import { parseRestful } from '../references/resolve.ts';
import { excerpt, forType, type RuleContext } from '../rule.ts';
import { checkLinkedEntries } from './linked-entries.ts';
import { checkRequest } from './requests.ts';
import { checkSearchSet } from './search-set.ts';

const PAGING = ['first', 'previous', 'next', 'last'];

function checkLinks(bundle: InstanceNode, type: string, context: RuleContext): void {
  const seen = new Set<string>();
  for (const link of bundle.all('link')) {
    const relation = link.child('relation');
    const found = relation?.value;
    if (!relation || !found) continue;
    if (PAGING.includes(found) && type !== 'searchset' && type !== 'history') {
      context.report('error', relation, message('bundle-link-paging', { found, type }));
    } else if (seen.has(found) && (found === 'self' || PAGING.includes(found))) {
      context.report('error', relation, message('bundle-link-duplicate', { found }));
    }
    seen.add(found);
  }
}

function checkFullUrl(fullUrl: InstanceNode, resource: InstanceNode | undefined, context: RuleContext): void {
  const found = excerpt(fullUrl.value ?? '');
  if (!isAbsoluteUri(found)) return context.report('error', fullUrl, message('bundle-full-url-relative', { found }));
  const restful = parseRestful(fullUrl.value ?? '');
  if (!restful && resource?.text('url') === fullUrl.value)
    return context.report('error', fullUrl, message('bundle-full-url-canonical', { found }));
  if (
    !restful ||
    !resource ||
    resource.isFaulty ||
    restful.version ||
    !context.library.bundled.resourceTypes.has(restful.type)
  )
    return;
  const id = resource.text('id');
  const expected = `${resource.type}/${id}`;
  if (id === undefined) context.report('error', fullUrl, message('bundle-full-url-no-id', { found, id: restful.id }));
  else if (`${restful.type}/${restful.id}` !== expected) {
    context.report('error', fullUrl, message('bundle-full-url-mismatch', { found, expected }), {
      remedy: { kind: 'set', value: restful.base + expected },
    });
  }
}

const refersOutwards = (node: InstanceNode): boolean =>
  (node.type === 'Reference' && node.text('reference')?.startsWith('#') === false) ||
  (node.type !== 'Bundle' && node.children.some(refersOutwards));

function checkEntries(entries: readonly InstanceNode[], type: string, context: RuleContext): void {
  const isExchange = /^(transaction|batch)/.test(type);
  const seen = new Set<string>();
  for (const entry of entries) {
    const [fullUrl, resource] = [entry.child('fullUrl'), entry.child('resource')];
    if (isExchange) checkRequest(entry, context);
    if (!fullUrl && !isExchange && entry.children.length > 0)
      context.report('error', entry, message('bundle-full-url-missing', { type }));
    else if (!fullUrl && resource && !type.endsWith('-response') && refersOutwards(resource))
      context.report('error', entry, message('bundle-full-url-needed', {}));
    if (!fullUrl?.value) continue;
    checkFullUrl(fullUrl, resource, context);
    const version = `${fullUrl.value} ${resource?.child('meta')?.text('versionId')}`;
    if (seen.size === seen.add(version).size && type !== 'history') {
      context.report('error', fullUrl, message('bundle-full-url-duplicate', { found: fullUrl.value }));
    }
  }
}

export const bundleRule = forType('Bundle', (bundle, context) => {
  const type = bundle.text('type');
  if (type === undefined) return;
  const entries = bundle.all('entry');
  checkLinks(bundle, type, context);
  checkEntries(entries, type, context);
  if (type === 'document' || type === 'message') checkLinkedEntries(bundle, entries, type, context);
  else if (type === 'searchset') checkSearchSet(bundle, entries, context);
});
