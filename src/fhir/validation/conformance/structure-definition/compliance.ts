import type { ElementNode } from '../../../elements/element-node.ts';
import { message } from '../../../issue.ts';
import { asList, isRecord, type Json } from '../../../json.ts';
import { CORE_STRUCTURES } from '../../../packages/canonical.ts';
import type { RuleContext } from '../../rule.ts';
import { claimedProfileAt } from '../canonicals.ts';
import { codeOutside, derivesFromAny } from './narrowing.ts';
import type { Subject } from './subject.ts';

interface Looseness {
  readonly property: string;
  readonly element: ElementNode;
}

/** Whether a value has all that a pattern asks for. */
function meets(value: Json | undefined, pattern: Json | undefined): boolean {
  if (Array.isArray(pattern)) return pattern.every((wanted) => asList(value).some((item) => meets(item, wanted)));
  return isRecord(pattern)
    ? isRecord(value) && Object.keys(pattern).every((key) => meets(value[key], pattern[key]))
    : value === pattern;
}

/** What an element prescribes, itself or through its children. */
function prescribed(element: ElementNode): Json | undefined {
  const own = element.fixed ?? element.pattern;
  if (own) return own.value;
  const parts = element.ownChildren.flatMap((child) => {
    const value = prescribed(child);
    return value === undefined ? [] : [[child.stem, child.repeats ? [value] : value] as const];
  });
  return parts.length > 0 ? Object.fromEntries(parts) : undefined;
}

function hasTypesOf(own: ElementNode, claimed: ElementNode): boolean {
  const narrows = (canonicals: readonly string[], allowed: readonly string[]): boolean =>
    allowed.length === 0 ||
    (canonicals.length > 0 &&
      canonicals.every((canonical) => {
        const structure = own.structure.resolve(canonical);
        return !structure || derivesFromAny(structure, allowed) !== false;
      }));
  return own.types.every(({ code, profiles, targetProfiles }) =>
    claimed.types.some(
      (type) =>
        (code === type.code || own.structure.typeNamed(code)?.isA(type.code)) &&
        narrows(profiles, type.profiles) &&
        narrows(targetProfiles, type.targetProfiles),
    ),
  );
}

function looseness(own: ElementNode, claimed: ElementNode): Looseness[] {
  if (own.max === 0) return claimed.min > 0 ? [{ property: 'min', element: claimed }] : [];
  const value = claimed.fixed ?? claimed.pattern;
  const isBound = ({ definition }: ElementNode): boolean => definition.binding?.strength === 'required';
  const isLooser = {
    min: own.min < claimed.min,
    max: own.max > claimed.max,
    type: claimed.types.length > 0 && !hasTypesOf(own, claimed),
    [value?.key ?? 'fixed']: value !== undefined && !meets(prescribed(own), value.value),
    maxLength: (own.definition.maxLength ?? Infinity) > (claimed.definition.maxLength ?? Infinity),
    binding:
      isBound(claimed) && prescribed(own) === undefined && (!isBound(own) || codeOutside(own, claimed) !== undefined),
  };
  const here = Object.keys(isLooser).filter((property) => isLooser[property]);
  // What a fixed value or a pattern prescribes is not repeated on the children.
  const children = (own.fixed ?? own.pattern) ? [] : claimed.ownChildren;
  const unmetSlices = claimed.slices.filter(
    (slice) => slice.min > 0 && ![own, ...own.slices].some((candidate) => looseness(candidate, slice).length === 0),
  );
  return [
    ...here.map((property) => ({ property, element: claimed })),
    ...unmetSlices.map((element) => ({ property: 'min', element })),
    ...children.flatMap((child) => {
      const counterpart = own.child(child.name);
      return counterpart ? looseness(counterpart, child) : [];
    }),
  ];
}

/** A profile that claims to comply with another must be at least as strict, wherever that can be told. */
export function checkCompliance({ node, structure }: Subject, context: RuleContext): void {
  for (const extension of node.extensions(`${CORE_STRUCTURES}structuredefinition-compliesWithProfile`)) {
    const claimed = context.structures.usable(claimedProfileAt(extension.child('value'), context));
    if (!structure || !claimed) continue;
    const faults =
      claimed.type === structure.type
        ? looseness(structure.root, claimed.root)
        : [{ property: 'type', element: claimed.root }];
    for (const { property, element } of faults)
      context.report(
        'error',
        extension,
        message('compliance-broken', { profile: claimed.name, property, element: element.id }),
        { element },
      );
  }
}
