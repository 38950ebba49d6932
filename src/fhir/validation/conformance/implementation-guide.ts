import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import { splitCanonical } from '../../packages/canonical.ts';
import { excerpt, type Check, type RuleContext } from '../rule.ts';
import { soundValue } from './canonicals.ts';

const PACKAGE_FORMS = [
  ['packageId', /^[A-Za-z][\w-]*(\.[\w-]+)+$/, 'guide-package-id'],
  ['version', /^[\w$*-]+(\.[\w$*+-]+)*$/, 'guide-package-version'],
] as const;

/** The URI names the guide's resource, under the canonical of the dependency's own package. */
function checkUri(dependency: InstanceNode, context: RuleContext): void {
  const [node, packageId] = [dependency.child('uri'), dependency.text('packageId')];
  const written = soundValue(node);
  if (!node || written === undefined) return;
  const { url: found, version } = splitCanonical(written);
  const canonical = context.library.packages.find(
    ({ name, origin }) => name === packageId && origin !== 'restated',
  )?.canonical;
  if (!found.includes('/ImplementationGuide/')) context.report('error', node, message('guide-uri', { found }));
  else if (version && !dependency.child('version'))
    context.report('error', node, message('guide-uri-version', { version }));
  else if (packageId && canonical && !found.startsWith(canonical))
    context.report('error', node, message('guide-uri-package', { packageId, canonical }));
}

/** A dependency must be one that a registry could be asked for. */
export const checkImplementationGuide: Check = (guide, context) => {
  for (const dependency of guide.all('dependsOn')) {
    checkUri(dependency, context);
    if (!dependency.child('packageId')) continue;
    for (const [property, form, code] of PACKAGE_FORMS) {
      const node = dependency.child(property);
      const found = soundValue(node);
      if (node && found !== undefined && !form.test(found))
        context.report('error', node, message(code, { found: excerpt(found) }));
    }
  }
};
