import { message } from '../../issue.ts';
import { excerpt, type Check } from '../rule.ts';
import { soundValue } from './canonicals.ts';

const PACKAGE_FORMS = [
  ['packageId', /^[A-Za-z][\w-]*(\.[\w-]+)+$/, 'guide-package-id'],
  ['version', /^[\w$*-]+(\.[\w$*+-]+)*$/, 'guide-package-version'],
] as const;

/** A dependency must be one that a registry could be asked for. */
export const checkImplementationGuide: Check = (guide, context) => {
  for (const dependency of guide.all('dependsOn').filter((node) => node.child('packageId'))) {
    for (const [property, form, code] of PACKAGE_FORMS) {
      const node = dependency.child(property);
      const found = soundValue(node);
      if (node && found !== undefined && !form.test(found))
        context.report('error', node, message(code, { found: excerpt(found) }));
    }
  }
};
