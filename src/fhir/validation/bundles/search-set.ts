import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import type { RuleContext } from '../rule.ts';

/** The resource types that a search URL asks for; none if it does not say. */
function searchedTypes(url: string, { library }: RuleContext): string[] {
  const [path = '', query = ''] = url.split('?');
  const last = path.slice(path.lastIndexOf('/') + 1);
  if (library.bundled.resourceTypes.has(last)) return [last];
  return query
    .split('&')
    .flatMap((parameter) => (parameter.startsWith('_type=') ? parameter.slice('_type='.length).split(',') : []));
}

export function checkSearchSet(bundle: InstanceNode, entries: readonly InstanceNode[], context: RuleContext): void {
  const self = bundle.all('link').find((link) => link.text('relation') === 'self');
  if (!self) context.report('warning', bundle, message('bundle-search-no-self', {}));
  const types = searchedTypes(self?.text('url') ?? '', context);
  for (const entry of entries) {
    const [resource, mode] = [entry.child('resource'), entry.child('search')?.text('mode')];
    if (!resource) context.report('error', entry, message('bundle-search-no-resource', {}));
    if (!resource?.type || resource.isFaulty) continue;
    const found = resource.type;
    if (mode === 'outcome' && found !== 'OperationOutcome') {
      context.report('error', resource, message('resource-type-wrong', { found, expected: 'OperationOutcome' }));
    }
    if (mode === 'outcome' || (mode === undefined && found === 'OperationOutcome')) continue;
    // With no mode, the entry may be neither a match nor an inclusion.
    const severity = mode === undefined ? 'warning' : 'error';
    if (!resource.child('id')) context.report(severity, resource, message('bundle-search-no-id', {}));
    if (mode !== 'include' && types.length > 0 && !types.includes(found)) {
      context.report(severity, resource, message('bundle-search-type', { found, expected: types.join(', ') }));
    }
  }
}
