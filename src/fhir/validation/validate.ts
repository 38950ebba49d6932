import type { ElementNode } from '../elements/element-node.ts';
import { readBound } from '../elements/instance.ts';
import type { Field, Shape } from '../elements/shape.ts';
import type { Structure } from '../elements/structure.ts';
import type { Format } from '../formats/decode.ts';
import type { InstanceNode } from '../formats/node.ts';
import type { Issue } from '../issue.ts';
import { cached } from '../memo.ts';
import type { Library } from '../packages/library.ts';
import { verdictOf, type Verdict } from './verdict.ts';
import { Walk } from './walk.ts';

export interface ValidationOptions {
  /** Applied to the root, beside those of `meta.profile`. */
  readonly profiles?: readonly Structure[];
  /** The reader's language, for code displays where the resource names none. */
  readonly language?: string;
  /** The time in milliseconds; the clock's by default. */
  readonly now?: number;
}

export interface ValidationResult {
  /** In the order of the text. */
  readonly issues: readonly Issue[];
  readonly verdict: Verdict;
  readonly format: Format;
  /** Absent when nothing could be read. */
  readonly root: InstanceNode | undefined;
  /** Everything that governs a node, its slices and extension definition included; undefined for an unknown one. */
  shapeAt(node: InstanceNode): Shape | undefined;
  /** The field of its parent's shape that a node fills: the innermost slice that it is in, if any. */
  fieldAt(node: InstanceNode): Field | undefined;
}

interface Placement {
  readonly node: InstanceNode;
  readonly shape: Shape;
  readonly slices: readonly ElementNode[] | undefined;
}

/** Two profiles that share a rule, or a profile and its base, give one issue. They come in the order of the text. */
function withoutRepeats(issues: readonly Issue[]): Issue[] {
  const seen = new Set<string>();
  const isAt = (start: number, other: Issue | undefined): boolean => other?.range.start === start;
  return issues.filter(({ code, range: { start }, location, params }, at) => {
    if (!isAt(start, issues[at - 1]) && !isAt(start, issues[at + 1])) return true;
    const key = `${code} ${start} ${location} ${JSON.stringify(params)}`;
    return seen.size < seen.add(key).size;
  });
}

function innermost(field: Field, slices: readonly ElementNode[]): Field {
  const slice = field.slices.find(({ elements }) =>
    slices.some((element) => element.sliceName !== field.sliceName && elements.includes(element)),
  );
  return slice
    ? innermost(
        slice,
        slices.filter((element) => !slice.elements.includes(element)),
      )
    : field;
}

/** A Bundle may be checked against the profile of its first resource, such as a document's Composition. */
function profilesByNode(root: InstanceNode, profiles: readonly Structure[]): Map<InstanceNode, Structure[]> {
  const head = root.type === 'Bundle' ? root.child('entry')?.child('resource') : undefined;
  const byNode = new Map<InstanceNode, Structure[]>();
  for (const profile of profiles) {
    const isForHead = head?.type === profile.type && profile.type !== 'Bundle';
    cached(byNode, isForHead ? head : root, () => []).push(profile);
  }
  return byNode;
}

/** Validates JSON or XML text. A bad instance is a result, never an exception. May throw `Pending`: see `settle`. */
export function validate(text: string, library: Library, options: ValidationOptions = {}): ValidationResult {
  const { profiles = [], language, now = Date.now() } = options;
  const { format, root, shape, issues: faults } = readBound(text, library, profiles[0]);
  const visited: Placement[] = [];
  // Indexed when first asked for: most callers want only the issues.
  let placements: Map<InstanceNode, Placement> | undefined;
  const placementOf = (node: InstanceNode): Placement | undefined =>
    (placements ??= new Map(visited.map((placement) => [placement.node, placement]))).get(node);
  const walk = new Walk(library, {
    language,
    now,
    profiles: root && profilesByNode(root, profiles),
    observe: (node, shape, slices) => visited.push({ node, shape, slices }),
  });
  if (root && shape) walk.visit(root, shape);
  const issues = withoutRepeats(
    [...faults, ...walk.issues].sort((left, right) => left.range.start - right.range.start),
  );
  return {
    issues,
    verdict: verdictOf(issues),
    format,
    root,
    shapeAt: (node) => placementOf(node)?.shape,
    fieldAt(node) {
      const field = node.parent && placementOf(node.parent)?.shape.properties.get(node.name)?.field;
      return field && innermost(field, placementOf(node)?.slices ?? []);
    },
  };
}
