import type { ElementDefinitionBinding } from 'fhir/r4';
import { parseDiscriminatorPath, type PathStep } from '../elements/discriminators.ts';
import type { ElementNode } from '../elements/element-node.ts';
import { typesAdmitting, type Field, type Shape } from '../elements/shape.ts';
import type { Structure } from '../elements/structure.ts';
import { isRecord, type Json } from '../json.ts';
import { lastSegment, unversioned } from '../packages/canonical.ts';
import { terminologyOf, type ExpandOptions } from '../terminology/terminology.ts';
import type { CodeQuery, Membership } from '../terminology/codes.ts';
import type { Expansion } from '../terminology/expansion.ts';
import { mergePatterns } from './edits/patterns.ts';

/** The types that a new value may have: for a resource, the resource types that the profiles name. */
export function writableTypes(field: Field): string[] {
  const isProhibited = (type: string): boolean =>
    field.name !== field.stem && field.slices.some(({ max, types }) => max === 0 && types.join() === type);
  if (!field.baseTypes.includes('Resource')) return field.types.filter((type) => !isProhibited(type));
  const named = field.elements.findLast(({ types }) => types.length > 0);
  const types = (named?.types ?? []).flatMap((type) => {
    const profiled = named?.profileRoots(type).flatMap((root) => root?.structure.type ?? []) ?? [];
    return profiled.length > 0 ? profiled : [type.code];
  });
  return [...new Set(types)];
}

export const isQuantityShape = ({ elements: [first] }: Shape): boolean => first?.structure.isA('Quantity') ?? false;

export const isResourceShape = ({ elements: [first] }: Shape): boolean =>
  first !== undefined && !first.parent && first.structure.definition.kind === 'resource';

/** The order in which fields are written: the definition's, but an extension's `url` first, where readers look for it. */
export const writingRank = ({ name, isAttribute, rank }: Field): number => (name === 'url' && isAttribute ? 0.5 : rank);

export const fieldsInWritingOrder = ({ fields }: Shape): Field[] =>
  fields.toSorted((left, right) => writingRank(left) - writingRank(right));

export const isMustSupport = (field: Field): boolean =>
  field.elements.some(({ sliceName, definition }) => sliceName === field.sliceName && definition.mustSupport === true);

/** The shape of the child of that name; for a resource, of the type that its value names. */
export function childShapeOf(parent: Shape | undefined, name: string, value?: Json): Shape | undefined {
  const property = parent?.properties.get(name);
  const named = property?.type === 'Resource' && isRecord(value) ? value.resourceType : undefined;
  return property?.field.shape(typeof named === 'string' ? named : property.type);
}

/** Every slice and re-slice of a field, parents first. */
export const slicesOf = (field: Field): Field[] => field.slices.flatMap((slice) => [slice, ...slicesOf(slice)]);

/** The field or slice of a shape that holds a profile's row. */
export const fieldWithRow = (shape: Shape | undefined, elementId: string | undefined): Field | undefined =>
  shape?.fields
    .flatMap((field) => [field, ...slicesOf(field)])
    .find(({ elements }) => elements.some(({ id }) => id === elementId));

/** All that the fixed and pattern values of a shape ask for. */
export function prescribedValue({ elements, valueField, type }: Shape): Json | undefined {
  // On a choice, a value speaks of its own type only.
  const speaking = [...elements, ...(valueField?.elements ?? [])].filter(
    ({ types, fixed, pattern }) => types.length < 2 || (fixed ?? pattern)?.suffix.toLowerCase() === type.toLowerCase(),
  );
  const fixed = speaking.findLast((element) => element.fixed)?.fixed;
  if (fixed) return fixed.value;
  return speaking.reduce<Json | undefined>(
    (merged, { pattern }) => (pattern ? mergePatterns(merged, pattern.value) : merged),
    undefined,
  );
}

export interface Binding {
  readonly valueSet: string;
  readonly strength: ElementDefinitionBinding['strength'];
  readonly element: ElementNode;
}

/** The binding to take codes from: the nearest required one, or else the nearest. */
export function bindingOf({ elements }: Shape): Binding | undefined {
  const bindings = elements.flatMap((element) => {
    const { valueSet, strength } = element.definition.binding ?? {};
    return valueSet && strength ? [{ valueSet, strength, element }] : [];
  });
  return bindings.findLast(({ strength }) => strength === 'required') ?? bindings.at(-1);
}

/** The bindings of several shapes that bear on one code: the required ones first, otherwise in the order given. */
export const bindingsOf = (shapes: readonly (Shape | undefined)[]): Binding[] =>
  shapes
    .flatMap((shape) => (shape && bindingOf(shape)) ?? [])
    .toSorted((left, right) => Number(right.strength === 'required') - Number(left.strength === 'required'));

export function codesOf({ valueSet, element: { structure } }: Binding, options: ExpandOptions): Expansion {
  const { library, package: from, definition: container } = structure;
  return terminologyOf(library).expand(valueSet, { ...options, from, container });
}

export function membershipOf({ valueSet, element: { structure } }: Binding, code: CodeQuery): Membership {
  return terminologyOf(structure.library).contains(valueSet, code, structure.package, structure.definition);
}

/** Whether every item must be in one of the slices. */
export const isClosed = ({ elements, sliceName }: Field): boolean =>
  elements.some((element) => element.sliceName === sliceName && element.definition.slicing?.rules === 'closed');

/** A profile that is not loaded stands for its base type, when its package or its URL tells which. */
function standInFor(canonical: string, structure: Structure): Structure | undefined {
  const url = unversioned(canonical);
  const words = lastSegment(url).replace(/\W/g, '').toLowerCase();
  const named = [...structure.library.bundled.resourceTypes].filter((type) => words.includes(type.toLowerCase()));
  const [longest] = named.sort((left, right) => right.length - left.length);
  const type = structure.package.calque?.suppliers?.[url]?.type ?? longest;
  return type === undefined ? undefined : structure.typeNamed(type);
}

/** What a reference may point at; empty when anything will do. */
export function targetsOf({ elements, type }: Shape): Structure[] {
  const canonicalsOf = (element: ElementNode): string[] =>
    typesAdmitting(element, type).flatMap(({ targetProfiles }) => targetProfiles);
  const targets = elements.map((element) =>
    canonicalsOf(element).flatMap(
      (canonical) => element.structure.resolve(canonical) ?? standInFor(canonical, element.structure) ?? [],
    ),
  );
  return targets.findLast((found) => found.length > 0)?.filter(({ definition }) => !definition.abstract) ?? [];
}

/** The URL of an extension whose definition is not loaded, which only its type's profile tells. */
export const unloadedExtensionUrl = ({ type, missing }: Shape): string | undefined =>
  type === 'Extension' ? missing.at(-1)?.canonical.split('|', 1)[0] : undefined;

export type Path = readonly PathStep[];

/** The paths whose values put an item in that slice. */
export function discriminatorPaths(slice: Field): Path[] {
  if (slice.sliceName === undefined) return [];
  return slice.elements
    .flatMap(({ definition }) => definition.slicing?.discriminator ?? [])
    .flatMap(({ type, path }) => {
      const steps = type === 'exists' ? undefined : parseDiscriminatorPath(path);
      return steps ? [steps.filter(({ kind }) => kind !== 'type')] : [];
    });
}

/** What is left of the paths that go through a field or slice. A slice that is optional is gone through by name only. */
export function pathsThrough(paths: readonly Path[], field: Field): Path[] {
  const leadsHere = (step: PathStep | undefined): boolean =>
    step?.kind === 'extension'
      ? field.stem === 'extension' && extensionUrlOf(field.shape('Extension')) === step.url
      : step?.kind === 'child' && step.name === field.stem && (field.sliceName === undefined || field.min > 0);
  return paths.filter(([step]) => leadsHere(step)).map((path) => path.slice(1));
}

export function extensionUrlOf(shape: Shape): string | undefined {
  const field = shape.type === 'Extension' ? shape.field('url') : undefined;
  const url = field && prescribedValue(field.shape('uri'));
  return typeof url === 'string' ? url : unloadedExtensionUrl(shape);
}
