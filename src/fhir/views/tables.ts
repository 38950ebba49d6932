import { cached } from '../memo.ts';
import type { Aspect } from './aspects.ts';
import type { ElementDetail, Fact, MappingTarget, ProfileDetails } from './details.ts';
import type { Link } from './links.ts';
import type { BindingView, InvariantView } from './rules.ts';

export const factsOf = ({ aspects }: ElementDetail, wanted: Aspect): readonly Fact[] =>
  aspects.find(({ aspect }) => aspect === wanted)?.facts ?? [];

export interface BindingLine {
  readonly elementId: string;
  readonly binding: BindingView;
  readonly setBy: Link | undefined;
}

export function bindingLines({ elements }: ProfileDetails): BindingLine[] {
  return elements.flatMap((element) =>
    [...factsOf(element, 'binding'), ...factsOf(element, 'additionalBinding')].flatMap(({ value, history }) =>
      value.kind === 'binding' ? [{ elementId: element.id, binding: value.binding, setBy: history[0]?.by }] : [],
    ),
  );
}

export interface InvariantLine {
  readonly invariant: InvariantView;
  readonly elementIds: string[];
  readonly setBy: Link | undefined;
}

/** Each invariant once, with all the elements that carry it. */
export function invariantLines({ elements }: ProfileDetails): InvariantLine[] {
  const lines = new Map<string, InvariantLine>();
  for (const element of elements) {
    for (const { value, history } of factsOf(element, 'invariant')) {
      if (value.kind !== 'invariant') continue;
      const { invariant } = value;
      const create = (): InvariantLine => ({ invariant, elementIds: [], setBy: history[0]?.by });
      cached(lines, `${invariant.key} ${invariant.expression}`, create).elementIds.push(element.id);
    }
  }
  return [...lines.values()].sort((left, right) =>
    left.invariant.key.localeCompare(right.invariant.key, 'en', { numeric: true }),
  );
}

export interface MappingTable {
  readonly target: MappingTarget;
  readonly lines: { readonly elementId: string; readonly map: string; readonly comment?: string }[];
}

/** One table for each target that some element maps to, the profile's own targets first. */
export function mappingTables({ elements, mappingTargets }: ProfileDetails): MappingTable[] {
  const tables = new Map<string, MappingTable>(
    mappingTargets.map((target) => [target.identity, { target, lines: [] }]),
  );
  for (const element of elements) {
    for (const { value } of factsOf(element, 'mapping')) {
      if (value.kind !== 'mapping') continue;
      const { identity, map, comment } = value;
      const table = cached(tables, identity, (): MappingTable => ({ target: { identity }, lines: [] }));
      table.lines.push({ elementId: element.id, map, comment });
    }
  }
  return [...tables.values()].filter(({ lines }) => lines.length > 0);
}
