import type { ElementNode } from '../../elements/element-node.ts';
import type { Structure } from '../../elements/structure.ts';
import type { Library } from '../../packages/library.ts';
import { mapTogether } from '../../pending.ts';
import type { Value } from '../aspects.ts';
import { headerOf, type Header } from '../header.ts';
import { listedLink, type Address, type Link } from '../links.ts';
import { structureAt } from '../profile.ts';
import { changesBetween, judged, type Change } from './changes.ts';
import { paired, pairedSlices, presenceChange, type Pair } from './slices.ts';

export interface ElementChanges {
  /** Undefined on the side that lacks the element. */
  readonly beforeId: string | undefined;
  readonly afterId: string | undefined;
  readonly changes: readonly Change[];
}

export interface Comparison {
  readonly before: Header;
  readonly after: Header;
  /** If not, no instance of one can be an instance of the other. */
  readonly isSameType: boolean;
  /** Those that differ. */
  readonly elements: readonly ElementChanges[];
}

const codes = (texts: readonly (string | undefined)[]): Value[] =>
  texts.flatMap((code) => (code === undefined ? [] : [{ kind: 'code', code }]));

function nameChanges({ sliceName: before }: ElementNode, { sliceName: after }: ElementNode): Change[] {
  if (before === after) return [];
  return [{ aspect: 'sliceName', before: codes([before]), after: codes([after]), ...judged(true, true) }];
}

function contextChanges(before: Structure, after: Structure): Change[] {
  const contextsOf = ({ definition }: Structure): string[] =>
    definition.context?.map(({ expression }) => expression).sort() ?? ['Element'];
  const [old, current] = [contextsOf(before), contextsOf(after)];
  if (old.join() === current.join()) return [];
  const areAmong = (some: string[], all: string[]): boolean =>
    all.includes('Element') || some.every((context) => all.includes(context));
  const verdict = judged(areAmong(old, current), areAmong(current, old));
  return [{ aspect: 'context', before: codes(old), after: codes(current), ...verdict }];
}

/**
 * Goes inside where either snapshot does, and where the two sides name different profiles or extensions, or different
 * versions of them. `above` ends the descent into types that hold themselves.
 */
function pairedChildren(before: ElementNode, after: ElementNode, above: readonly Pair[]): Pair[] {
  const shared = after.types.filter(({ code }) => before.types.some((type) => type.code === code));
  const code = shared.length === 1 ? shared[0]?.code : undefined;
  const isListed = before.ownChildren.length + after.ownChildren.length > 0;
  if (!isListed) {
    const [old, current] = [before.typeRoot(code), after.typeRoot(code)];
    const isRepeated = above.some(([one, other]) => one === before && other === after);
    if (!old || !current || old === current || old.structure.type !== current.structure.type || isRepeated) return [];
  }
  const [old, current] = [before.children(code), after.children(code)];
  // Where the type itself has changed, that change says it all.
  const isRetyped = shared.length === 0 && before.types.length > 0 && after.types.length > 0;
  return isRetyped || old.length === 0 || current.length === 0 ? [] : paired(old, current, ({ stem }) => stem);
}

const idUnder = (holderId: string, { name, sliceName, sliced }: ElementNode): string =>
  sliced ? `${holderId.replace(/:[^.]*$/, '')}:${sliceName}` : `${holderId}.${name}`;

function walk(
  before: ElementNode,
  after: ElementNode,
  ids: readonly [string, string],
  above: readonly Pair[],
): ElementChanges[] {
  const changes = [
    ...(before.parent ? nameChanges(before, after) : contextChanges(before.structure, after.structure)),
    ...changesBetween(before, after),
  ];
  const isProhibited = before.max === 0 || after.max === 0;
  const inner = isProhibited ? [] : [...pairedChildren(before, after, above), ...pairedSlices(before, after)];
  const below = mapTogether(inner, (pair): ElementChanges[] => {
    const [old, current] = pair;
    if (old && current)
      return walk(old, current, [idUnder(ids[0], old), idUnder(ids[1], current)], [...above, [before, after]]);
    const [beforeId, afterId] = [old && idUnder(ids[0], old), current && idUnder(ids[1], current)];
    return [{ beforeId, afterId, changes: [presenceChange(pair, old ? after : before)] }];
  });
  return [...(changes.length > 0 ? [{ beforeId: ids[0], afterId: ids[1], changes }] : []), ...below.flat()];
}

export function compareProfiles(library: Library, beforeAt: Address, afterAt: Address): Comparison {
  const [before, after] = [structureAt(library, beforeAt), structureAt(library, afterAt)];
  return {
    before: headerOf(library, before.located),
    after: headerOf(library, after.located),
    isSameType: before.type === after.type,
    elements: walk(before.root, after.root, [before.root.id, after.root.id], []),
  };
}

/** Every loaded structure, the user's first. */
export function comparableProfiles(library: Library): Link[] {
  const packages = library.packages.toSorted(
    (a, b) => Number(a.origin === 'standard') - Number(b.origin === 'standard'),
  );
  return mapTogether(packages, ({ id: packageId }) =>
    library
      .index(packageId)
      .artefacts.filter(({ resourceType }) => resourceType === 'StructureDefinition')
      .map((artefact) => listedLink('StructureDefinition', { artefact, packageId })),
  ).flat();
}
