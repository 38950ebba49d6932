import type { ElementDefinition } from 'fhir/r4';
import type { ElementNode } from '../elements/element-node.ts';
import type { Structure } from '../elements/structure.ts';
import { isPrimitiveType } from '../formats/primitive-types.ts';
import { choiceOf, type Json } from '../json.ts';
import { mapTogether } from '../pending.ts';
import { quickLinker, type Link, type Linker } from './links.ts';
import { canOpen, placeAt, placeOf, placesInside, type Place } from './places.ts';
import type { Prose } from '../elements/prose.ts';
import { VIEWS, type View } from './row-tree.ts';
import { additionalBindingsOf, bindingViewOf, invariantsOf, isExtensionName, isUniversal } from './rules.ts';
import { obligationsOf, slicingViewOf, typeViewOf } from './rules.ts';
import type { BindingView, InvariantView, SlicingView, TypeView } from './rules.ts';
import { selectionsOf } from './selections.ts';
import { shortOf } from '../elements/shorts.ts';

export type Flag = 'modifier' | 'mustSupport' | 'obligation' | 'summary' | 'invariant';
export type RowKind = 'root' | 'group' | 'primitive' | 'complex' | 'choice' | 'reference' | 'extension' | 'reuse';

const VALUE_RULES = ['fixed', 'pattern', 'defaultValue', 'minValue', 'maxValue'] as const;
export type ValueRule = (typeof VALUE_RULES)[number] | 'maxLength';
type Statement = 'min' | 'max' | 'type' | 'short' | 'binding' | 'slicing' | ValueRule;

/** One line of the element table. */
export interface ElementRow {
  readonly id: string;
  /** The row above in the tree: for a slice, what it slices. */
  readonly parentId: string | undefined;
  readonly name: string;
  readonly sliceName?: string;
  readonly kind: RowKind;
  readonly min: number;
  /** `Infinity` for `*`. */
  readonly max: number;
  readonly flags: readonly Flag[];
  readonly types: readonly TypeView[];
  /** The definition of an extension, where the row names one. */
  readonly extension?: Link;
  /** The id of the element whose content this one repeats. */
  readonly reuses?: string;
  readonly short?: Prose;
  readonly bindings: readonly BindingView[];
  readonly slicing?: SlicingView;
  readonly values: readonly { readonly rule: ValueRule; readonly value: Json }[];
  /** Those that the differential adds. */
  readonly invariants: readonly InvariantView[];
  /** What the differential says; the rest is inherited. */
  readonly stated: readonly Statement[];
  readonly views: readonly View[];
  /** Its content is not in the snapshot, but can be asked for. */
  readonly canOpen: boolean;
}

function kindOf({ parent, name, definition }: ElementNode, codes: readonly string[]): RowKind {
  const [code = 'Element'] = codes;
  if (!parent) return 'root';
  if (definition.contentReference) return 'reuse';
  if (isExtensionName(name)) return 'extension';
  if (new Set(codes).size > 1) return 'choice';
  if (code === 'Reference' || code === 'canonical') return 'reference';
  if (code === 'Element' || code === 'BackboneElement') return 'group';
  return isPrimitiveType(code) ? 'primitive' : 'complex';
}

function flagsOf(definition: ElementDefinition): Flag[] {
  const keys = [...(definition.constraint ?? []).map(({ key }) => key), ...(definition.condition ?? [])];
  const flags: [Flag, boolean | undefined][] = [
    ['modifier', definition.isModifier],
    ['mustSupport', definition.mustSupport],
    ['obligation', obligationsOf(definition).length > 0],
    ['summary', definition.isSummary],
    ['invariant', !keys.every(isUniversal)],
  ];
  return flags.flatMap(([flag, isSet]) => (isSet ? [flag] : []));
}

function valuesOf(definition: ElementDefinition | undefined): ElementRow['values'] {
  const values = VALUE_RULES.flatMap((rule) => {
    const value = choiceOf(definition, rule)?.value;
    return value === undefined ? [] : [{ rule, value }];
  });
  return definition?.maxLength === undefined ? values : [...values, { rule: 'maxLength', value: definition.maxLength }];
}

const STATEMENTS = ['min', 'max', 'type', 'short', 'binding', 'slicing'] as const;

function rowOf(place: Place, link: Linker, views: readonly View[], change?: ElementDefinition): ElementRow {
  const { id, parentId, node, typeCode } = place;
  const { definition } = node;
  const types = node.types.filter(({ code }) => typeCode === undefined || code === typeCode);
  const typeViews = types.map((type) => typeViewOf(type, link));
  const codes = types.map(({ code }) => code);
  const row = { id, parentId, kind: kindOf(node, codes), types: typeViews, views, canOpen: canOpen(place) };
  const rules = { min: node.min, max: node.max, flags: [], bindings: [], values: [], invariants: [], stated: [] };
  if (typeCode !== undefined) return { ...row, ...rules, min: 0, name: id.slice(id.lastIndexOf(':') + 1) };
  const binding = bindingViewOf(definition.binding, link);
  const [extension, otherExtension] = row.kind === 'extension' ? typeViews.flatMap(({ profiles }) => profiles) : [];
  return {
    ...row,
    ...rules,
    name: node.name,
    sliceName: node.sliceName,
    flags: flagsOf(definition),
    extension: otherExtension ? undefined : extension,
    reuses: definition.contentReference?.split('#')[1],
    short: shortOf(node),
    bindings: binding ? [binding, ...additionalBindingsOf(definition, link)] : [],
    slicing: slicingViewOf(node),
    values: valuesOf(definition),
    invariants: change ? invariantsOf(change).filter(({ key }) => !isUniversal(key)) : [],
    stated: [...STATEMENTS.filter((key) => change?.[key] !== undefined), ...valuesOf(change).map(({ rule }) => rule)],
  };
}

/** The snapshot's rows, each with the views that show it. For a bundled guide, this loads no other definition. */
export function rowsOf(structure: Structure): ElementRow[] {
  const link = quickLinker(structure.library, structure.package);
  const selections = selectionsOf(structure);
  const rows = mapTogether(structure.elements, (node) => {
    const views = VIEWS.filter((view) => selections[view].has(node));
    return rowOf(placeOf(node), link, views, node.differential);
  });
  const { baseDefinition } = structure.definition;
  const base = baseDefinition
    ? [{ code: link('StructureDefinition', baseDefinition), profiles: [], targets: [], modes: [] }]
    : [];
  return rows.map((row) => (row.kind === 'root' ? { ...row, types: base } : row));
}

/** The rows inside each of these rows. An id that names nothing to open gets none. */
export function rowsInside(structure: Structure, ids: readonly string[]): Map<string, ElementRow[]> {
  return new Map(
    mapTogether(ids, (id) => {
      const place = placeAt(structure, id);
      const rows = mapTogether(place ? placesInside(place) : [], (inner) =>
        rowOf(inner, quickLinker(structure.library, inner.node.structure.package), VIEWS),
      );
      return [id, rows];
    }),
  );
}

/** What an extension holds: a value of these types, or else other extensions. */
export interface ExtensionContent {
  readonly types: readonly TypeView[];
  readonly binding?: BindingView;
}

/** The content of each extension that the snapshot names, by element id. This loads their definitions. */
export function extensionContentsOf(structure: Structure): Map<string, ExtensionContent> {
  const link = quickLinker(structure.library, structure.package);
  const slices = structure.elements.filter(({ name, sliceName }) => isExtensionName(name) && sliceName);
  const contents = mapTogether(slices, (node): [string, ExtensionContent][] => {
    const value = node.child('value');
    if (!value || (node.ownChildren.length === 0 && !node.typeRoot()?.structure.isConstraint)) return [];
    const types = value.max === 0 ? [] : value.types.map((type) => typeViewOf(type, link));
    const bound = value.slices.find(({ definition }) => definition.binding) ?? value;
    return [[node.id, { types, binding: bindingViewOf(bound.definition.binding, link) }]];
  });
  return new Map(contents.flat());
}
