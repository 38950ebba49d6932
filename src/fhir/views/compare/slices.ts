import { extensionUrlOf, testsOf } from '../../elements/discriminators.ts';
import type { ElementNode } from '../../elements/element-node.ts';
import { entriesOf, type Aspect, type Value } from '../aspects.ts';
import { isExtensionName } from '../rules.ts';
import { judged, type Change } from './changes.ts';

export type Pair = readonly [before: ElementNode | undefined, after: ElementNode | undefined];

/** Equal for two slices that hold the same items, whatever their names; undefined if that cannot be told. */
function identityOf(slice: ElementNode): string | undefined {
  if (isExtensionName(slice.name) && !slice.sliced?.sliced) return extensionUrlOf(slice);
  const tests = testsOf(slice).map(({ path, expectation }) => {
    if (expectation.kind === 'binding') return [path, expectation.valueSet];
    if (expectation.kind !== 'conforms') return [path, expectation];
    return [path, expectation.elements.map(({ structure }) => structure.url)];
  });
  return tests.length > 0 ? JSON.stringify(tests) : undefined;
}

/** Pairs the members of two lists by each key in turn. The later list gives the order; what it lost comes last. */
export function paired(
  before: readonly ElementNode[],
  after: readonly ElementNode[],
  ...keys: ((node: ElementNode) => string | undefined)[]
): Pair[] {
  const left = new Set(before);
  const matches = new Map<ElementNode, ElementNode>();
  for (const keyOf of keys) {
    for (const node of after.filter((candidate) => !matches.has(candidate))) {
      const key = keyOf(node);
      const match = key === undefined ? undefined : [...left].find((other) => keyOf(other) === key);
      if (match && left.delete(match)) matches.set(node, match);
    }
  }
  return [...after.map((node): Pair => [matches.get(node), node]), ...[...left].map((node): Pair => [node, undefined])];
}

export const pairedSlices = (before: ElementNode, after: ElementNode): Pair[] =>
  paired(
    before.slices,
    after.slices,
    (slice) => `${slice.sliceName} ${identityOf(slice)}`,
    identityOf,
    (slice) => slice.sliceName?.toLowerCase(),
  );

const OUTLINE: readonly Aspect[] = ['cardinality', 'type', 'short'];
const outlineOf = (node: ElementNode | undefined): Value[] =>
  OUTLINE.flatMap((aspect) => (node && entriesOf(node).get(aspect)) ?? []).map(({ value }) => value);

/** An extension's own definition applies with or without a slice: only what the slice adds to it is new. */
function asksMore(slice: ElementNode): boolean {
  if (slice.min > 0 || !isExtensionName(slice.name)) return true;
  const root = slice.typeRoot();
  if (!root?.structure.isConstraint) return true;
  return slice.max < root.max || slice.subtree().some((inner) => inner !== slice && inner.differential);
}

/** For an element or a slice that only one side has. `other` is what would hold it on the other side. */
export function presenceChange([before, after]: Pair, other: ElementNode): Change {
  const change = { aspect: 'element', before: outlineOf(before), after: outlineOf(after) } as const;
  const node = before ?? after;
  // Without it, such content is refused, unless it is a slice of an open list.
  const isRefused = !node?.sliced || other.definition.slicing?.rules === 'closed';
  const isNeedless = isRefused ? node?.min === 0 : false;
  const isHarmless = isRefused ? node?.max === 0 : true;
  if (before) return { ...change, ...judged(isHarmless, isNeedless) };
  return { ...change, ...judged(isNeedless, isHarmless, isRefused || (after !== undefined && asksMore(after))) };
}
