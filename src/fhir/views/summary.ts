import type { ElementNode } from '../elements/element-node.ts';
import type { Structure } from '../elements/structure.ts';
import { choiceOf } from '../json.ts';
import { unversioned } from '../packages/canonical.ts';
import { quickLinker, type Link } from './links.ts';
import { isExtensionName, slicingViewOf, type SlicingView } from './rules.ts';

/** What the differential asks for, the root aside, as the IG Publisher counts it. */
export interface Summary {
  readonly mandatory: number;
  /** Mandatory under an optional ancestor; not counted in `mandatory`. */
  readonly nestedMandatory: number;
  readonly mustSupport: number;
  readonly fixed: number;
  readonly prohibited: number;
  readonly structures: readonly Link[];
  readonly extensions: readonly Link[];
  readonly slices: readonly { readonly id: string; readonly slicing: SlicingView; readonly names: readonly string[] }[];
}

const isUnderOptional = ({ parent }: ElementNode): boolean =>
  parent?.parent !== undefined && (parent.min === 0 || isUnderOptional(parent));

export function summaryOf(structure: Structure): Summary {
  const link = quickLinker(structure.library, structure.package);
  const stated = structure.elements.filter(({ parent, differential }) => parent && differential);
  const mandatory = stated.filter(({ differential }) => (differential?.min ?? 0) > 0);
  const nestedMandatory = mandatory.filter(isUnderOptional).length;
  const referredTo = (areExtensions: boolean): Link[] => {
    const canonicals = stated
      .filter(({ name }) => isExtensionName(name) === areExtensions)
      .flatMap(({ differential }) => differential?.type ?? [])
      .flatMap(({ code = '', profile = [], targetProfile = [] }) => [code, ...profile, ...targetProfile])
      .filter((canonical) => canonical.includes(':') && !canonical.startsWith('http://hl7.org/fhirpath/'));
    return [...new Map(canonicals.map((canonical) => [unversioned(canonical), canonical])).values()]
      .map((canonical) => link('StructureDefinition', canonical))
      .filter(({ packageId }) => packageId !== undefined);
  };
  return {
    mandatory: mandatory.length - nestedMandatory,
    nestedMandatory,
    mustSupport: stated.filter(({ differential }) => differential?.mustSupport).length,
    fixed: stated.filter(({ differential }) => choiceOf(differential, 'fixed')).length,
    prohibited: stated.filter(({ differential }) => differential?.max === '0').length,
    structures: referredTo(false),
    extensions: referredTo(true),
    slices: structure.elements.flatMap((node) => {
      const slicing = slicingViewOf(node);
      const isStated = node.differential?.slicing ?? node.slices.some(({ differential }) => differential);
      if (!slicing || !isStated || isExtensionName(node.name)) return [];
      return [{ id: node.id, slicing, names: node.slices.flatMap(({ sliceName }) => sliceName ?? []) }];
    }),
  };
}
