import { message } from '../../issue.ts';
import { isAbsoluteUri } from '../../packages/canonical.ts';
import { excerpt, forType, type Rule } from '../rule.ts';

/** The URL that identifies a definition, such as a ValueSet or a Measure, is absolute. */
export const definitionUrlRule: Rule = ({ properties, elements }) => {
  const isDefinition =
    elements[0]?.structure.definition.kind === 'resource' && properties.has('url') && properties.has('publisher');
  if (!isDefinition) return undefined;
  return (resource, context) => {
    const url = resource.child('url');
    if (!url?.value || url.isFaulty || isAbsoluteUri(url.value)) return;
    context.report('error', url, message('definition-url-relative', { found: excerpt(url.value) }));
  };
};

/** Security labels are a set. */
export const metaRule = forType('Meta', (meta, context) => {
  const seen = new Set<string>();
  for (const label of meta.all('security')) {
    const found = `${label.text('system') ?? ''}#${label.text('code') ?? ''}`;
    if (seen.has(found))
      context.report('error', label, message('security-label-duplicate', { found }), { remedy: { kind: 'remove' } });
    seen.add(found);
  }
});
