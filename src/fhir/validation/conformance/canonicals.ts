import type { StructureDefinition } from 'fhir/r4';
import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import {
  CANONICAL_TYPES,
  type CanonicalType,
  type Located,
  type PackageInfo,
  type ResourceOf,
} from '../../packages/package.ts';
import type { RuleContext } from '../rule.ts';

/** A value that is worth checking further. */
export const soundValue = (node: InstanceNode | undefined): string | undefined =>
  node?.isFaulty ? undefined : node?.value;

/** The loaded package that has this very definition, from which its references are best resolved. */
export function packageOf({ resource }: InstanceNode, { library }: RuleContext): PackageInfo | undefined {
  const type = CANONICAL_TYPES.find((name) => name === resource.type);
  const [url, version] = [resource.text('url'), resource.text('version')];
  return type && url
    ? library.versions(type, url).find((found) => found.resource.version === version)?.package
    : undefined;
}

const CONFUSED_TYPES = ['CodeSystem', 'ValueSet', 'StructureDefinition'] as const;

const otherKindOf = (type: CanonicalType, canonical: string, { library }: RuleContext): CanonicalType | undefined =>
  CONFUSED_TYPES.find((other) => other !== type && library.resolve(other, canonical));

/** The definition that a canonical names. If it is not loaded, says that what depends on it is not checked. */
export function definitionAt<Type extends CanonicalType>(
  type: Type,
  canonical: InstanceNode | undefined,
  context: RuleContext,
): Located<ResourceOf<Type>> | undefined {
  const missing = soundValue(canonical);
  if (!canonical || missing === undefined || missing.startsWith('#')) return undefined;
  const found = context.library.resolve(type, missing, packageOf(canonical, context));
  if (!found && !otherKindOf(type, missing, context))
    context.report('unchecked', canonical, message('definition-unavailable', { missing }));
  return found;
}

/** A profile that a definition makes a claim about. Its absence is an error, unless a missing dependency may explain it. */
export function claimedProfileAt(
  canonical: InstanceNode | undefined,
  context: RuleContext,
): Located<StructureDefinition> | undefined {
  const profile = soundValue(canonical);
  if (!canonical || profile === undefined || profile.startsWith('#')) return undefined;
  const from = packageOf(canonical, context);
  if (from && context.library.missingDependencies(from).length > 0)
    return definitionAt('StructureDefinition', canonical, context);
  const found = context.library.resolve('StructureDefinition', profile, from);
  if (!found) context.report('error', canonical, message('profile-not-found', { profile }));
  return found;
}

/** For a URI or an extension's value. A canonical element states its own targets, which the reference rules check. */
export function checkIsValueSet(node: InstanceNode | undefined, context: RuleContext): void {
  const found = soundValue(node);
  const type = found && !context.library.resolve('ValueSet', found) && otherKindOf('ValueSet', found, context);
  if (node && found && type)
    context.report('error', node, message('definition-wrong-type', { found, type, expected: 'ValueSet' }));
}
