import type { ElementNode } from '../elements/element-node.ts';
import type { Structure } from '../elements/structure.ts';
import type { InstanceNode } from '../formats/node.ts';
import type { Issue, TextRange } from '../issue.ts';
import type { ValidationResult } from '../validation/validate.ts';
import { descendantsOf, nodeNear } from './context.ts';
import { fieldWithRow } from './field-rules.ts';

export interface ElementCoverage {
  /** `missing` is required and not there; `wrong` has an error, in itself or in what the profile does not list of it. */
  readonly status: 'filled' | 'missing' | 'wrong';
  /** How many values the instance gives it. */
  readonly count: number;
  /** The first error, or else the first value. */
  readonly range: TextRange;
}

/** Plain data. */
export interface Coverage {
  /** By the element ids of the profile's snapshot. An element that is optional and absent is not listed. */
  readonly elements: Readonly<Record<string, ElementCoverage | undefined>>;
  /** The ids of the must-support elements, but prohibited ones: those that have a value, and the others. */
  readonly mustSupport: { readonly filled: readonly string[]; readonly empty: readonly string[] };
}

const isAllowed = (element: ElementNode | undefined): boolean =>
  !element || (element.max > 0 && isAllowed(element.sliced) && isAllowed(element.parent));

/** How an instance fills a profile, from its validation against that profile. */
export function coverageOf(result: ValidationResult, profile: Structure): Coverage {
  const { root, issues, shapeAt } = result;
  const elements = new Map<string, ElementCoverage>();
  const own = (candidates: readonly ElementNode[] = []): ElementNode[] =>
    candidates.filter(({ structure }) => structure === profile);
  // A resource inside another may have the same profile, but is another instance of it.
  const rowsOf = (node: InstanceNode): ElementNode[] =>
    node.parent?.resource === root || node === root
      ? own(shapeAt(node)?.elements).filter(({ parent }) => parent ?? node === root)
      : [];
  for (const node of root ? [root, ...descendantsOf(root)] : []) {
    for (const { id } of rowsOf(node)) {
      const { count = 0, range = node.range } = elements.get(id) ?? {};
      elements.set(id, { status: 'filled', count: count + 1, range });
    }
  }

  const mark = (rows: readonly ElementNode[], status: 'missing' | 'wrong', { range }: Issue): void => {
    for (const { id } of rows) {
      const known = elements.get(id);
      if (!known || known.status === 'filled') elements.set(id, { status, count: known?.count ?? 0, range });
    }
  };
  const missingRows = (node: InstanceNode, { remedy, source }: Issue): ElementNode[] => {
    const field =
      remedy?.kind === 'add' && node.resource === root ? fieldWithRow(shapeAt(node), source?.elementId) : undefined;
    return own(field?.elements).filter(({ sliceName }) => sliceName === field?.sliceName);
  };
  for (const issue of issues) {
    if (!root || issue.severity !== 'error' || issue.location === '') continue;
    let node = nodeNear(root, issue.pointer);
    const missing = missingRows(node, issue);
    while (node.parent && rowsOf(node).length === 0) node = node.parent;
    if (missing.length > 0) mark(missing, 'missing', issue);
    else mark(rowsOf(node), 'wrong', issue);
  }

  const supported = profile.elements
    .filter((element) => element.parent && element.definition.mustSupport && isAllowed(element))
    .map(({ id }) => id);
  const isFilled = (id: string): boolean => (elements.get(id)?.count ?? 0) > 0;
  return {
    elements: Object.fromEntries(elements),
    mustSupport: { filled: supported.filter(isFilled), empty: supported.filter((id) => !isFilled(id)) },
  };
}
