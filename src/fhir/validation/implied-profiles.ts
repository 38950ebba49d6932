import type { Shape } from '../elements/shape.ts';
import type { Structure } from '../elements/structure.ts';
import type { InstanceNode } from '../formats/node.ts';
import { EngineError, message } from '../issue.ts';
import { memoised } from '../memo.ts';
import { didYouMean } from '../near-miss.ts';
import { CORE_STRUCTURES, splitCanonical, versioned } from '../packages/canonical.ts';
import { extensionsOf } from '../packages/extensions.ts';
import type { Library } from '../packages/library.ts';
import { packageIdOf, type PackageInfo } from '../packages/package.ts';
import { nearestUrl } from './nearest-url.ts';
import type { RuleContext } from './rule.ts';
import { vitalSignProfile } from './vital-signs.ts';

/** How a resource says which release of FHIR it is written in. */
const R4_STRUCTURES = 'http://hl7.org/fhir/4.0/StructureDefinition/';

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
  const missing = (claim.value ?? '').replace(R4_STRUCTURES, CORE_STRUCTURES);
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

const guidesOf = memoised((library: Library) =>
  library.imported.flatMap(({ manifest, resources }) =>
    resources.flatMap((guide) =>
      guide.resourceType === 'ImplementationGuide' && guide.global
        ? { guide, from: library.package(packageIdOf(manifest)) }
        : [],
    ),
  ),
);

/** The global profiles of the user's guides: those in use, or all of them when no profile says which is meant. */
function withGlobalProfiles(
  resource: InstanceNode,
  declared: Shape,
  context: RuleContext,
  packages: Set<PackageInfo>,
): Shape {
  let shape = declared;
  for (const { guide, from } of guidesOf(context.library)) {
    if (packages.size > 0 && !(from && packages.has(from))) continue;
    for (const { type, profile: canonical } of guide.global ?? []) {
      const profile =
        type === resource.type
          ? context.structures.usable(context.library.resolve('StructureDefinition', canonical, from))
          : undefined;
      if (!profile || shape.elements.includes(profile.root)) continue;
      context.report(
        'information',
        resource,
        message('global-profile', { guide: guide.name, type, profile: profile.name }),
        { element: profile.root },
      );
      shape = withProfile(resource, shape, profile, context, packages);
    }
  }
  return shape;
}

/** A resource also answers to its `meta.profile`, to its guides' global profiles and, for a vital sign, to core's. */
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
  shape = withGlobalProfiles(resource, shape, context, packages);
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
