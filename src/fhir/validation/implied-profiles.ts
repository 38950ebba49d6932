import type { Shape } from '../elements/shape.ts';
import type { Structure } from '../elements/structure.ts';
import type { InstanceNode } from '../formats/node.ts';
import { EngineError, message } from '../issue.ts';
import { didYouMean } from '../near-miss.ts';
import { CORE_STRUCTURES, splitCanonical, versioned } from '../packages/canonical.ts';
import { extensionsOf } from '../packages/extensions.ts';
import type { PackageInfo } from '../packages/package.ts';
import { nearestUrl } from './nearest-url.ts';
import type { RuleContext } from './rule.ts';
import { vitalSignProfile } from './vital-signs.ts';

/** The shape under one more profile, and under those that it imposes. `at` is what names the profile, if anything. */
export function withProfile(
  node: InstanceNode,
  shape: Shape,
  profile: Structure,
  context: RuleContext,
  packages: Set<PackageInfo>,
  at = node,
): Shape {
  if (shape.elements.includes(profile.root)) return shape;
  const base = profile.lineage.find(({ isConstraint }) => !isConstraint)?.url ?? profile.type;
  if (!shape.elements[0]?.structure.isA(base)) {
    const what = message('profile-wrong-type', { profile: profile.name, expected: profile.type, found: shape.type });
    context.report('error', at, what, { element: profile.root });
    return shape;
  }
  packages.add(profile.package);
  for (const { what, isMissingDependency } of profile.problems) {
    if (!isMissingDependency)
      context.report('warning', at, message('profile-defect', { reason: what }), { element: profile.root });
  }
  return extensionsOf(profile.definition, 'structuredefinition-imposeProfile').reduce(
    (refined, { valueCanonical = '' }) => {
      const imposed = profile.resolve(valueCanonical);
      if (imposed) return withProfile(node, refined, imposed, context, packages, at);
      context.report('unchecked', at, message('profile-unavailable', { missing: valueCanonical }), {
        element: profile.root,
      });
      return refined;
    },
    shape.refine(profile.root),
  );
}

function claimedProfile(claim: InstanceNode, shape: Shape, context: RuleContext): Structure | undefined {
  const { library, structures } = context;
  const missing = claim.value ?? '';
  const { url, version } = splitCanonical(missing);
  // A profile that already applies settles which version an unversioned claim means.
  const applied = shape.elements
    .flatMap(({ structure }) => structure.lineage)
    .find((structure) => structure.url === url);
  if (applied && (version === undefined || version === applied.version)) return undefined;
  const located = library.resolveExact('StructureDefinition', missing, [...context.packages][0]);
  if (!located) {
    const other = library.resolve('StructureDefinition', url)?.resource;
    const hint = didYouMean(other ? versioned(other) : nearestUrl(url, context));
    context.report('unchecked', claim, message('profile-unavailable', { missing }), { hint });
    return undefined;
  }
  try {
    return structures.of(located);
  } catch (error) {
    if (!(error instanceof EngineError) || !error.problem.code.startsWith('snapshot-')) throw error;
    context.report('unchecked', claim, message('profile-unusable', { reason: error.problem }));
    return undefined;
  }
}

/** A resource also answers to the profiles of its `meta.profile` and, for a vital sign, to core's. */
export function withImpliedProfiles(
  resource: InstanceNode,
  declared: Shape,
  context: RuleContext,
  packages: Set<PackageInfo>,
): Shape {
  let shape = declared;
  for (const claim of resource.child('meta')?.all('profile') ?? []) {
    const profile = claim.value && !claim.isFaulty ? claimedProfile(claim, shape, context) : undefined;
    if (profile) shape = withProfile(resource, shape, profile, context, packages, claim);
  }
  const vitalSign = resource.type === 'Observation' ? vitalSignProfile(resource) : undefined;
  const profile = vitalSign && context.structures.type(vitalSign.id);
  if (!profile || shape.elements.some(({ structure }) => structure.isA(CORE_STRUCTURES + vitalSign.id))) return shape;
  const what = message('vital-sign-profile', {
    code: vitalSign.code.value ?? '',
    profile: profile.definition.title ?? profile.name,
  });
  context.report('information', vitalSign.code, what, { element: profile.root });
  return shape.refine(profile.root);
}
