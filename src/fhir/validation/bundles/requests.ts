import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import type { RuleContext } from '../rule.ts';

/** A server will refuse these, but the reference validator does not, so they are warnings. */
export function checkRequest(entry: InstanceNode, context: RuleContext): void {
  const [request, resource] = [entry.child('request'), entry.child('resource')];
  const [method, url] = [request?.text('method'), request?.child('url')];
  if (
    !url?.value ||
    (method !== 'POST' && method !== 'PUT') ||
    url.value.includes('$') ||
    url.value.includes('_search')
  )
    return;
  if (!resource) return context.report('warning', entry, message('bundle-request-no-resource', { method }));
  const id = resource.text('id');
  const [path = '', query] = url.value.split('?');
  const expected = method === 'PUT' && query === undefined ? `${resource.type}/${id ?? 'id'}` : (resource.type ?? '');
  if (resource.isFaulty || `/${path.replace(/\/$/, '')}`.endsWith(`/${expected}`)) return;
  context.report('warning', url, message('bundle-request-url', { method, found: url.value, expected }));
}
