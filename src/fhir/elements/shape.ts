import { isPrimitiveType } from '../formats/primitive-types.ts';
import { cached, interned, memoised } from '../memo.ts';
import { choiceName } from '../snapshot/type-codes.ts';
import type { ElementNode, ElementType } from './element-node.ts';
import type { Structure } from './structure.ts';

/** The types of an element that admit a value of that type: the same, or else an ancestor such as `Resource`. */
export function typesAdmitting(element: ElementNode, type: string): ElementType[] {
  const same = element.types.filter(({ code }) => code === type);
  if (same.length > 0 || element.isChoice) return same;
  // A lone primitive is written the same way whatever its type: profiles restate `id` and `url` freely.
  if (isPrimitiveType(type)) return element.types.filter(({ code }) => isPrimitiveType(code));
  const structure = element.structure.typeNamed(type);
  return element.types.filter(({ code }) => structure?.isA(code) || element.structure.typeNamed(code)?.isA(type));
}

/** A name that an instance may use for a child, such as `valueQuantity`. */
export interface Property {
  readonly field: Field;
  readonly type: string;
}

/**
 * Everything that governs one value of a known type: its element in each profile that applies, the slices that it is
 * in, its data type and that type's profile. Shapes are built once and shared, so what derives from one can be cached.
 */
export class Shape {
  readonly type: string;
  /** From the most general to the most specific. */
  readonly elements: readonly ElementNode[];
  /** The children, in order. A primitive's own value is not one of them. */
  readonly fields: readonly Field[];
  /** The `value` of a primitive, on which profiles may set limits. */
  readonly valueField: Field | undefined;
  readonly properties: ReadonlyMap<string, Property>;
  /** Profiles of which the value must meet one, where a type names several. */
  readonly alternatives: readonly { readonly element: ElementNode; readonly type: ElementType }[];
  /** Types and profiles that should apply but are not loaded. */
  readonly missing: readonly { readonly element: ElementNode; readonly canonical: string }[];
  private readonly refinements = new Map<ElementNode, Shape>();
  private readonly declared: readonly ElementNode[];

  constructor(type: string, declared: readonly ElementNode[]) {
    const elements = new Set<ElementNode>();
    const alternatives: Shape['alternatives'][number][] = [];
    const missing: Shape['missing'][number][] = [];
    const [first] = declared;
    const typeRoot = first?.structure.typeNamed(type)?.root;
    if (typeRoot) elements.add(typeRoot);
    else if (first?.parent && first.ownChildren.length === 0) missing.push({ element: first, canonical: type });
    for (const element of declared) {
      const { referenced } = element;
      if (referenced) elements.add(referenced);
      elements.add(element);
      const admitting = typesAdmitting(element, type);
      const [only] = admitting;
      if (!only || admitting.some(({ profiles }) => profiles.length === 0)) continue;
      const profiles = admitting.flatMap((candidate) => candidate.profiles);
      const [root] = profiles.length === 1 ? element.profileRoots(only) : [];
      if (root && (root.parent || root.structure.type === type || typeRoot?.structure.isA(root.structure.type)))
        elements.add(root);
      else if (root || profiles.length > 1) alternatives.push({ element, type: { ...only, profiles } });
      else missing.push({ element, canonical: profiles.join() });
    }
    this.type = interned(type);
    this.declared = declared;
    this.elements = [...elements];
    this.alternatives = alternatives;
    this.missing = missing;

    const byStem = new Map<string, ElementNode[]>();
    for (const child of this.elements.flatMap(({ ownChildren }) => ownChildren))
      cached(byStem, child.stem, () => []).push(child);
    const fields = [...byStem.values()].flatMap(([base, ...others], rank) =>
      base ? [new Field([base, ...others], rank)] : [],
    );
    this.valueField = isPrimitiveType(type) ? fields.find(({ name }) => name === 'value') : undefined;
    this.fields = fields.filter((field) => field !== this.valueField);
    this.properties = new Map(
      this.fields.flatMap((field) =>
        field.baseTypes.map((code) => [interned(field.propertyName(code)), { field, type: interned(code) }] as const),
      ),
    );
  }

  /** The most specific profile that governs the value as a whole, or else its type. */
  get profile(): Structure | undefined {
    return this.elements.findLast(({ parent }) => !parent)?.structure;
  }

  /** This shape under one more element: a slice, or the root of a profile. */
  refine(element: ElementNode): Shape {
    if (this.elements.includes(element)) return this;
    return cached(this.refinements, element, () => new Shape(this.type, [...this.declared, element]));
  }

  field(stem: string): Field | undefined {
    return this.fields.find((field) => field.stem === stem || field.name === stem);
  }
}

type Elements = readonly [ElementNode, ...ElementNode[]];

const typeCodesOf = (element: ElementNode): string[] => {
  const codes = (element.referenced ?? element).types.map(({ code }) => code);
  return codes.length > 0 ? [...new Set(codes)] : ['Element'];
};

/** An element may bear a slice's name without slicing anything. */
const sliceNameOf = ({ sliced, sliceName }: ElementNode): string | undefined => sliced && sliceName;

/** One child of a shape, or one of its slices, as all the elements that apply see it together. */
export class Field {
  /** From the most general to the most specific. */
  readonly elements: Elements;
  readonly name: string;
  readonly stem: string;
  readonly sliceName: string | undefined;
  /** The place among its siblings. */
  readonly rank: number;
  readonly min: number;
  readonly max: number;
  readonly repeats: boolean;
  readonly isAttribute: boolean;
  /** The types that the base allows. */
  readonly baseTypes: readonly string[];
  private readonly shapes = new Map<string, Shape>();
  private sliceFields: readonly Field[] | undefined;

  constructor(elements: Elements, rank: number, sliceName?: string) {
    const [base] = elements;
    this.elements = elements;
    this.name = base.name;
    this.stem = interned(base.stem);
    this.sliceName = sliceName;
    this.rank = rank;
    this.min = Math.max(...elements.filter((element) => sliceNameOf(element) === sliceName).map(({ min }) => min), 0);
    this.max = Math.min(...elements.map(({ max }) => max));
    this.repeats = base.repeats;
    this.isAttribute = base.definition.representation?.includes('xmlAttr') ?? false;
    this.baseTypes = base.isChoice ? typeCodesOf(base) : typeCodesOf(base).slice(0, 1);
  }

  /** The element to show: the one that the nearest profile lists. */
  get element(): ElementNode {
    return this.elements.findLast((element) => sliceNameOf(element) === this.sliceName) ?? this.elements[0];
  }

  /** The types that every element allows. */
  get types(): string[] {
    const allows = (code: string): boolean =>
      this.elements.every((element) => element.types.length === 0 || typesAdmitting(element, code).length > 0);
    return this.baseTypes.filter(allows);
  }

  /** The direct slices; those that several profiles name alike are one. */
  get slices(): readonly Field[] {
    if (this.sliceFields) return this.sliceFields;
    const byName = new Map<string | undefined, ElementNode[]>();
    for (const slice of this.elements.flatMap((element) =>
      sliceNameOf(element) === this.sliceName ? element.slices : [],
    )) {
      cached(byName, slice.sliceName, () => []).push(slice);
    }
    return (this.sliceFields = [...byName].map(
      ([name, slices]) => new Field([...this.elements, ...slices], this.rank, name),
    ));
  }

  propertyName(type: string): string {
    return this.stem === this.name ? this.name : choiceName(this.name, type);
  }

  /** The shape of a value of that type; for a resource, pass its `resourceType`. */
  shape(type: string): Shape {
    return this.shapes.get(type) ?? cached(this.shapes, type, () => new Shape(type, this.elements));
  }
}

/** The shape of a whole instance of a type, a profile or a logical model. */
export const shapeOf = memoised((structure: Structure): Shape => {
  const { kind } = structure.definition;
  const model = kind === 'logical' ? structure.lineage.find(({ isConstraint }) => !isConstraint) : undefined;
  return new Shape(model?.url ?? structure.type, [structure.root]);
});

const shapesUnder = memoised((_: ElementNode) => new Map<string, Shape>());

/** The shape of a value of that type under one element alone. */
export const shapeUnder = (element: ElementNode, type: string): Shape =>
  cached(shapesUnder(element), type, () => new Shape(type, [element]));
