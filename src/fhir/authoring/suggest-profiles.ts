import { shapeOf } from '../elements/shape.ts';
import { structuresOf, type Structure } from '../elements/structure.ts';
import type { InstanceNode } from '../formats/node.ts';
import { readInstance } from '../formats/read.ts';
import type { LocalisedText } from '../issue.ts';
import { lastSegment } from '../packages/canonical.ts';
import type { Library } from '../packages/library.ts';
import { mapTogether } from '../pending.ts';
import { validate } from '../validation/validate.ts';
import { descendantsOf } from './context.ts';
import { listedStructures, type Listed } from './listed-structures.ts';

/** Plain data. */
export interface ProfileSuggestion {
  readonly url: string;
  readonly packageId: string;
  readonly name: string;
  readonly title: LocalisedText;
  /** How many errors the instance has against the profile. */
  readonly errors: number;
  /** How many of its values are in one of the profile's slices, or are what the profile fixes. */
  readonly matches: number;
}

function isCandidate({ artefact, info }: Listed, root: InstanceNode, library: Library): boolean {
  const { kind, type = '', url, name, abstract } = artefact;
  const { resourceType } = root;
  if (abstract) return false;
  if (resourceType !== undefined && library.bundled.resourceTypes.has(resourceType))
    return kind === 'resource-profile' && type === resourceType;
  if (kind === 'extension') return url === root.text('url');
  const isNamed = resourceType === undefined || [url, name, lastSegment(type)].includes(resourceType);
  return isNamed && (kind === 'data-type-profile' || (kind === 'logical-model' && info.origin !== 'standard'));
}

/** Without a resource type, only the names of the properties tell what an instance might be. */
const knowsNames = (profile: Structure, root: InstanceNode): boolean =>
  root.resourceType !== undefined ||
  (root.children.length > 0 && root.children.every(({ name }) => shapeOf(profile).properties.has(name)));

function scoreOf(text: string, profile: Structure): Pick<ProfileSuggestion, 'errors' | 'matches'> {
  const { root, issues, shapeAt } = validate(text, profile.library, { profiles: [profile] });
  const errors = issues.filter(({ severity }) => severity === 'error');
  const isMatch = (node: InstanceNode): boolean =>
    !errors.some(({ location }) => location.startsWith(node.location)) &&
    (shapeAt(node)?.elements ?? []).some(
      ({ structure, fixed, pattern, sliceName, isChoice }) =>
        structure === profile && (fixed ?? pattern ?? (sliceName && !isChoice)),
    );
  return { errors: errors.length, matches: root ? descendantsOf(root).filter(isMatch).length : 0 };
}

/** The loaded profiles that an instance could be meant for, the likeliest first. May throw `Pending`. */
export function suggestProfiles(text: string, library: Library): ProfileSuggestion[] {
  const { root } = readInstance(text);
  if (!root) return [];
  const candidates = listedStructures(library).filter((listed) => isCandidate(listed, root, library));
  const suggestions = mapTogether(candidates, ({ artefact: { url, name, title }, info }) => {
    const profile = structuresOf(library).usable(library.resolve('StructureDefinition', url, info));
    if (!profile || !knowsNames(profile, root)) return [];
    return [{ url, packageId: info.id, name, title, ...scoreOf(text, profile) }];
  });
  // A profile that the instance plainly follows, but for a slip, comes before one that merely asks for nothing.
  const merit = ({ errors, matches }: ProfileSuggestion): number => matches - 2 * errors;
  return suggestions.flat().sort((left, right) => merit(right) - merit(left) || left.errors - right.errors);
}
