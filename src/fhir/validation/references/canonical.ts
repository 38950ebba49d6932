import { message } from '../../issue.ts';
import { lastSegment } from '../../packages/canonical.ts';
import type { CanonicalType } from '../../packages/package.ts';
import type { Rule } from '../rule.ts';
import { targetsOf } from './resolve.ts';

const CHECKED_TYPES: readonly CanonicalType[] = ['StructureDefinition', 'ValueSet', 'CodeSystem'];

/** A canonical that leads to something known must lead to the right kind of thing. */
export const canonicalRule: Rule = ({ type, elements }) => {
  if (type !== 'canonical') return undefined;
  const element = elements.find(({ parent }) => parent !== undefined);
  const allowed = element?.types.find(({ code }) => code === 'canonical')?.targetProfiles.map(lastSegment) ?? [];
  const isOpen = allowed.length === 0 || allowed.includes('Resource');
  return (node, context) => {
    const { value } = node;
    if (!value) return;
    const { library } = context;
    const [contained] = value.startsWith('#') ? targetsOf(value, node) : [];
    if (value.startsWith('#') && !contained)
      return context.report('error', node, message('reference-contained-missing', { found: value }));
    if (isOpen || !allowed.every((name) => library.bundled.resourceTypes.has(name))) return;
    const isKnownAs = (candidate: CanonicalType): boolean => library.resolve(candidate, value) !== undefined;
    if (
      contained
        ? allowed.includes(contained.type ?? '')
        : CHECKED_TYPES.some((name) => allowed.includes(name) && isKnownAs(name))
    )
      return;
    const found = contained ? contained.type : CHECKED_TYPES.find(isKnownAs);
    if (found)
      context.report('error', node, message('reference-target-type', { found, expected: allowed.join(', ') }), {
        element,
      });
  };
};
