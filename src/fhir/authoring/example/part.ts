import type { Field, Shape } from '../../elements/shape.ts';
import { isPrimitiveType } from '../../formats/primitive-types.ts';
import type { Message } from '../../issue.ts';
import { asList, isRecord, type Json, type JsonPointer, type JsonRecord } from '../../json.ts';
import { childShapeOf, isResourceShape, prescribedValue, writingRank } from '../field-rules.ts';

/** One element of an example under construction. */
export class Part {
  readonly shape: Shape;
  /** The field or slice that it fills; the root has none. */
  readonly field: Field | undefined;
  readonly parent: Part | undefined;
  children: readonly Part[] = [];
  /** A primitive's value, or a complex value that the profile fixes whole. */
  value: Json | undefined;
  /** What the patterns of this element and its ancestors ask of it. */
  prescribed: Json | undefined;
  /** Whether its slice, or an ancestor's, is told by it. */
  isDiscriminating = false;
  /** Why the value only marks a place. */
  placeholder: Message | undefined;
  /** What was left out of it, and why. */
  omissions: readonly Message[] = [];
  /** For a reference: whether its target must be at hand, and the resource or entry made for that. */
  needsTarget = false;
  target: Part | undefined;
  /** For such a resource or entry, the reference that it was made for. */
  referrer: Part | undefined;

  constructor(shape: Shape, field?: Field, parent?: Part) {
    this.shape = shape;
    this.field = field;
    this.parent = parent;
  }

  get type(): string {
    return this.shape.type;
  }

  get stem(): string {
    return this.field?.stem ?? '';
  }

  get name(): string {
    return this.field?.propertyName(this.type) ?? '';
  }

  /** Such as `Claim.supportingInfo:mode.code`. */
  get path(): string {
    return this.parent && this.field ? this.parent.pathTo(this.field) : this.type.replace(/.*\//, '');
  }

  get ancestors(): Part[] {
    return this.parent ? [this.parent, ...this.parent.ancestors] : [];
  }

  get isOptional(): boolean {
    const { parent, field } = this;
    if (!parent || !field || this.isDiscriminating || this.referrer) return false;
    if (this.prescribed !== undefined && parent.prescribed !== undefined) return false;
    const siblings = parent.all(this.stem);
    const inSlice = siblings.filter((sibling) => sibling.field?.sliceName === field.sliceName);
    const spare = siblings.length - (parent.shape.field(this.stem)?.min ?? 0);
    return spare > 0 && (field.sliceName === undefined || inSlice.length > field.min);
  }

  get pointer(): JsonPointer {
    if (!this.parent) return [];
    const own = this.field?.repeats ? [this.name, this.parent.all(this.stem).indexOf(this)] : [this.name];
    return [...this.parent.pointer, ...own];
  }

  pathTo({ name, sliceName }: Field): string {
    return `${this.path}.${name}${sliceName === undefined ? '' : `:${sliceName}`}`;
  }

  all(stem: string): Part[] {
    return this.children.filter((child) => child.stem === stem);
  }

  child(stem: string): Part | undefined {
    return this.children.find((child) => child.stem === stem);
  }

  childShape(name: string): Shape | undefined {
    return childShapeOf(this.shape, name);
  }

  /** The text that the profiles set for a child, on the child or in a pattern above it. */
  known(name: string): string | undefined {
    const shape = this.childShape(name);
    const value = (shape && prescribedValue(shape)) ?? (isRecord(this.prescribed) ? this.prescribed[name] : undefined);
    return typeof value === 'string' ? value : undefined;
  }

  /** The part at a pointer, or the nearest above it. */
  nearest([name, ...rest]: JsonPointer): Part {
    const [index] = rest;
    const child = this.children.filter((own) => own.name === name)[typeof index === 'number' ? index : 0];
    return child?.nearest(typeof index === 'number' ? rest.slice(1) : rest) ?? this;
  }

  subtree(): Part[] {
    return [this, ...this.children.flatMap((child) => child.subtree())];
  }

  /** Puts a child at its place in the definition, after those of its field. */
  add(child: Part): void {
    const rankOf = ({ field }: Part): number => (field ? writingRank(field) : 0);
    const position = this.children.findLastIndex((sibling) => rankOf(sibling) <= rankOf(child));
    this.children = this.children.toSpliced(position + 1, 0, child);
  }

  toJson(): Json {
    if (this.value !== undefined || isPrimitiveType(this.type)) return this.value ?? null;
    return { ...(isResourceShape(this.shape) ? { resourceType: this.type } : {}), ...this.childrenJson() };
  }

  private childrenJson(): JsonRecord {
    const record: JsonRecord = {};
    for (const child of this.children) {
      const write = (key: string, value: Json): void => {
        record[key] = child.field?.repeats ? [...asList(record[key]), value] : value;
      };
      write(child.name, child.toJson());
      if (isPrimitiveType(child.type) && this.all(child.stem).some(({ children }) => children.length > 0))
        write(`_${child.name}`, child.children.length > 0 ? child.childrenJson() : null);
    }
    return record;
  }
}
