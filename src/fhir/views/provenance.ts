import type { ElementNode } from '../elements/element-node.ts';
import type { Structure } from '../elements/structure.ts';
import { memoised } from '../memo.ts';
import { unversioned } from '../packages/canonical.ts';
import { entriesOf, type Aspect, type Entry, type Value } from './aspects.ts';
import { locatedLink, type Link } from './links.ts';

/** A value, and the element of the structure that gave it. */
export interface Setting {
  readonly value: Value;
  readonly by: Link;
  readonly elementId: string;
}

const profilesOf = (node: ElementNode | undefined): string =>
  (node?.types ?? []).flatMap(({ profiles }) => profiles.map(unversioned)).join();

/** The root of the type profile or extension that this element names, and that the one before it did not. */
function newProfileRoot(node: ElementNode, before: ElementNode | undefined): ElementNode | undefined {
  const root = profilesOf(node) === profilesOf(before) ? undefined : node.typeRoot();
  return root?.structure.isConstraint ? root : undefined;
}

/** Like `node.base`, but through the profile of a type where the parent names one: that is where its children are from. */
const predecessorOf: (node: ElementNode) => ElementNode | undefined = memoised((node) => {
  const { parent, sliced, name, sliceName } = node;
  if (!parent) return node.base;
  if (sliced) {
    const list = predecessorOf(sliced);
    return list?.slices.find((slice) => slice.sliceName === sliceName) ?? list;
  }
  const before = predecessorOf(parent);
  return (newProfileRoot(parent, before) ?? before)?.child(name) ?? node.base;
});

/** The versions of an element, from its first definition to itself. */
function versionsOf(node: ElementNode): ElementNode[] {
  const versions = new Set([node]);
  for (const version of versions) {
    const before = predecessorOf(version);
    if (before) versions.add(before);
  }
  return [...versions].reverse();
}

const linkTo = memoised((structure: Structure) => locatedLink('StructureDefinition', structure.located));

const entryOf = (node: ElementNode | undefined, aspect: Aspect, key: string): Entry | undefined =>
  node &&
  entriesOf(node)
    .get(aspect)
    ?.find((entry) => entry.key === key);

const isStatedBy = ({ differential }: ElementNode, aspect: Aspect): boolean =>
  aspect === 'cardinality' ? (differential?.min ?? differential?.max) !== undefined : aspect in (differential ?? {});

/** Who gave an entry its value, then each earlier value, the latest first. */
export function historyOf(node: ElementNode, aspect: Aspect, key: string): Setting[] {
  const history: Setting[] = [];
  let before: ElementNode | undefined;
  for (const version of versionsOf(node)) {
    const entry = entryOf(version, aspect, key);
    if (entry && entry.print !== entryOf(before, aspect, key)?.print) {
      // An element takes the text and the invariants of the extension or profile that it is typed with.
      const root = isStatedBy(version, aspect) ? undefined : newProfileRoot(version, before);
      const [fromRoot] = root && entryOf(root, aspect, key)?.print === entry.print ? historyOf(root, aspect, key) : [];
      history.unshift(fromRoot ?? { value: entry.value, by: linkTo(version.structure), elementId: version.id });
    }
    before = version;
  }
  return history;
}
