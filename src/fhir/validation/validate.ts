import type { ElementNode } from '../elements/element-node.ts';
import { readBound } from '../elements/instance.ts';
import type { Field, Shape } from '../elements/shape.ts';
import type { Structure } from '../elements/structure.ts';
import type { Format } from '../formats/decode.ts';
import type { InstanceNode } from '../formats/node.ts';
import type { Issue } from '../issue.ts';
import type { Library } from '../packages/library.ts';
import { withProfile } from './implied-profiles.ts';
import { verdictOf, type Verdict } from './verdict.ts';
import { Walk, type WalkOptions } from './walk.ts';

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

/** Two profiles that share a rule, or a profile and its base, give one issue. */
function withoutRepeats(issues: readonly Issue[]): Issue[] {
  const seen = new Set<string>();
  return issues.filter(({ code, range, location, params }) => {
    const key = `${code} ${range.start} ${location} ${JSON.stringify(params)}`;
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

/** Validates JSON or XML text. A bad instance is a result, never an exception. May throw `Pending`: see `settle`. */
export function validate(text: string, library: Library, options: ValidationOptions = {}): ValidationResult {
  const { profiles = [], language, now = Date.now() } = options;
  const { format, root, shape, issues: faults } = readBound(text, library, profiles[0]);
  const run = (observe?: WalkOptions['observe']): Issue[] => {
    if (!root || !shape) return [];
    const walk = new Walk(library, { language, now, observe });
    walk.visit(
      root,
      profiles.reduce((refined, profile) => withProfile(root, refined, profile, walk, walk.packages), shape),
    );
    return walk.issues;
  };
  const placements = new Map<InstanceNode, { shape: Shape; slices: readonly ElementNode[] | undefined }>();
  const issues = withoutRepeats([...faults, ...run((node, shape, slices) => placements.set(node, { shape, slices }))]);
  issues.sort((left, right) => left.range.start - right.range.start);
  return {
    issues,
    verdict: verdictOf(issues),
    format,
    root,
    shapeAt: (node) => placements.get(node)?.shape,
    fieldAt(node) {
      const field = node.parent && placements.get(node.parent)?.shape.properties.get(node.name)?.field;
      return field && innermost(field, placements.get(node)?.slices ?? []);
    },
  };
}
