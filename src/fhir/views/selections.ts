import type { ElementNode } from '../elements/element-node.ts';
import type { Structure } from '../elements/structure.ts';
import { choiceOf } from '../json.ts';
import { maxOf } from '../snapshot/draft.ts';
import type { View } from './row-tree.ts';
import { isExtensionName } from './rules.ts';

function withAncestors(root: ElementNode, nodes: readonly ElementNode[]): Set<ElementNode> {
  const kept = new Set([root]);
  for (const start of nodes) {
    for (let node: ElementNode | undefined = start; node && !kept.has(node); node = node.parent) kept.add(node);
  }
  return kept;
}

/** Whether the IG Publisher counts an element as key for its own sake. */
function isNotable(node: ElementNode): boolean {
  const { definition, min, max } = node;
  const { base, condition = [], slicing } = definition;
  return (
    min > 0 ||
    definition.isModifier === true ||
    node.sliceName !== undefined ||
    (slicing !== undefined && !isExtensionName(node.name)) ||
    (base !== undefined && max !== maxOf(base.max)) ||
    definition.maxLength !== undefined ||
    [node.fixed, node.pattern, choiceOf(definition, 'minValue'), choiceOf(definition, 'maxValue')].some(Boolean) ||
    condition.length > 1
  );
}

function keyElements(structure: Structure, needed: ReadonlySet<ElementNode>): Set<ElementNode> {
  const { elements, isConstraint, definition } = structure;
  if (!isConstraint || definition.kind === 'logical') return new Set(elements);
  const kept = new Set<ElementNode>();
  for (const node of elements) {
    if (!node.parent || (kept.has(node.parent) && (needed.has(node) || isNotable(node)))) kept.add(node);
  }
  return kept;
}

/** The elements that each view shows. */
export function selectionsOf(structure: Structure): Record<View, ReadonlySet<ElementNode>> {
  const { root, elements } = structure;
  const stated = elements.filter(({ differential }) => differential);
  const supported = elements.filter(({ definition }) => definition.mustSupport);
  return {
    key: keyElements(structure, withAncestors(root, [...stated, ...supported])),
    diff: withAncestors(root, stated),
    snapshot: new Set(elements),
    'must-support': withAncestors(root, supported),
  };
}
