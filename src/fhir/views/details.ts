import type { ElementNode } from '../elements/element-node.ts';
import type { Structure } from '../elements/structure.ts';
import { isPrimitiveType } from '../formats/primitive-types.ts';
import { mapTogether } from '../pending.ts';
import { entriesOf, type Aspect, type Value } from './aspects.ts';
import { placeAt } from './places.ts';
import { historyOf, type Setting } from './provenance.ts';

/** What follows from an element's kind, whatever its profile says. */
export type Remark = 'choice' | 'primitive' | 'businessIdentifier' | 'businessVersion' | 'target' | 'notTarget';

export interface Fact {
  readonly value: Value;
  /** Who set the value, then each earlier value, the latest first. */
  readonly history: readonly Setting[];
}

export interface ElementDetail {
  readonly id: string;
  readonly sliceName?: string;
  readonly aspects: readonly { readonly aspect: Aspect; readonly facts: readonly Fact[] }[];
  readonly remarks: readonly Remark[];
}

export interface MappingTarget {
  readonly identity: string;
  readonly name?: string;
  readonly uri?: string;
  readonly comment?: string;
}

export interface ProfileDetails {
  readonly elements: readonly ElementDetail[];
  readonly mappingTargets: readonly MappingTarget[];
}

function remarksOf({ parent, name, types, isChoice, structure, definition }: ElementNode): Remark[] {
  const isOfResource = parent !== undefined && !parent.parent && structure.definition.kind === 'resource';
  const isModel = !parent && structure.definition.kind === 'logical';
  const isTarget = structure.definition.extension?.some(
    ({ url, valueBoolean, valueCode }) =>
      (url.endsWith('/logical-target') && valueBoolean) ||
      (url.endsWith('-characteristics') && valueCode === 'can-be-target'),
  );
  const isExtensible = !definition.representation?.length && definition.base?.path !== 'Resource.id';
  const remarks: [Remark, boolean][] = [
    ['choice', isChoice],
    ['primitive', isExtensible && types.some(({ code }) => isPrimitiveType(code))],
    ['businessIdentifier', isOfResource && name === 'identifier'],
    ['businessVersion', isOfResource && name === 'version'],
    [isTarget ? 'target' : 'notTarget', isModel],
  ];
  return remarks.flatMap(([remark, applies]) => (applies ? [remark] : []));
}

function detailOf(node: ElementNode, id = node.id): ElementDetail {
  const aspects = [...entriesOf(node)]
    .filter(([, entries]) => entries.length > 0)
    .map(([aspect, entries]) => ({
      aspect,
      facts: entries.map(({ key, value }) => ({ value, history: historyOf(node, aspect, key) })),
    }));
  return { id, sliceName: node.sliceName, aspects, remarks: remarksOf(node) };
}

/** The description of one row, in the snapshot or beyond it. This loads the profile's ancestors. */
export function elementDetail(structure: Structure, id: string): ElementDetail | undefined {
  const place = placeAt(structure, id);
  return place && detailOf(place.node, id);
}

export function profileDetails(structure: Structure): ProfileDetails {
  const targets = structure.lineage.flatMap(({ definition }) => definition.mapping ?? []);
  return {
    elements: mapTogether(structure.elements, (node) => detailOf(node)),
    mappingTargets: [...new Map(targets.map((target) => [target.identity, target])).values()],
  };
}
