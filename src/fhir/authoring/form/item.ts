import type { Shape } from '../../elements/shape.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { isPrimitiveType } from '../../formats/primitive-types.ts';
import { asList, isRecord, type Json, type JsonPointer } from '../../json.ts';
import { memoised } from '../../memo.ts';
import type { Library } from '../../packages/library.ts';
import { mismatchOf } from '../../validation/structure/value-match.ts';
import type { ValidationResult } from '../../validation/validate.ts';
import { mergePatterns } from '../edits/patterns.ts';
import { isResourceShape, prescribedValue } from '../field-rules.ts';
import { slotNamed, slotsOf, type Slot } from './slot.ts';
import type { FormView } from './view.ts';

/** A validated text, and how it is being looked at. */
export interface Form {
  readonly text: string;
  readonly validation: ValidationResult;
  readonly library: Library;
  readonly language: 'en' | 'fr';
  readonly view: FormView;
}

const prescribedIn = memoised(prescribedValue);

export const isAbstractResource = (type: string): boolean => type === 'Resource' || type === 'DomainResource';

/** A value in the form, whether the text has it yet or not. Its methods may throw `Pending`. */
export class Item {
  readonly form: Form;
  /** The ids of the entries that lead to it, each after a slash; empty for the root. */
  readonly key: string;
  readonly slot: Slot | undefined;
  readonly type: string;
  /** Absent for a root whose type is unknown. */
  readonly shape: Shape | undefined;
  readonly node: InstanceNode | undefined;
  private ownSlots: readonly Slot[] | undefined;

  constructor(form: Form, key: string, slot: Slot | undefined, shape: Shape | undefined, node?: InstanceNode) {
    this.form = form;
    this.key = key;
    this.slot = slot;
    this.type = shape?.type ?? 'Resource';
    this.shape = shape;
    this.node = node;
  }

  get id(): string {
    return this.key.slice(this.key.lastIndexOf('/') + 1);
  }

  get parent(): Item | undefined {
    return this.slot?.parent;
  }

  /** From under the root down to this item. */
  get path(): Item[] {
    return this.parent ? [...this.parent.path, this] : [];
  }

  get isPrimitive(): boolean {
    return isPrimitiveType(this.type);
  }

  get isResource(): boolean {
    return !this.shape || isResourceShape(this.shape);
  }

  /** Its name in JSON. */
  get name(): string {
    return this.node?.name ?? this.slot?.list.propertyName(this.type) ?? '';
  }

  /** Where it is, or where it would be written. */
  get pointer(): JsonPointer {
    return this.node?.pointer ?? this.pointerAs(this.name);
  }

  get childPointer(): JsonPointer {
    return this.node?.childPointer ?? this.pointerAs(this.isPrimitive ? `_${this.name}` : this.name);
  }

  get slots(): readonly Slot[] {
    return (this.ownSlots ??= slotsOf(this));
  }

  /** The first value of a child, written or not. */
  child(stem: string): Item | undefined {
    return this.slots.find(({ id }) => id === stem)?.first;
  }

  /** What the profile prescribes for it, on its own element or in a pattern above. */
  get pattern(): Json | undefined {
    const { parent, slot, shape } = this;
    const above = parent?.pattern;
    const own = shape && prescribedIn(shape);
    if (!isRecord(above)) return own;
    const isMine = (candidate: Json): boolean =>
      !slot?.list.repeats || (this.node ? !mismatchOf(this.node, candidate, false) : !parent?.node);
    const inherited = asList(above[this.name]).find(isMine);
    return own === undefined ? inherited : mergePatterns(inherited, own);
  }

  private pointerAs(name: string): JsonPointer {
    const { slot } = this;
    return slot ? [...slot.parent.childPointer, name, ...(slot.list.repeats ? [slot.indexOf(this)] : [])] : [];
  }
}

export function rootOf(form: Form): Item {
  const { root, shapeAt } = form.validation;
  return new Item(form, '', undefined, root && shapeAt(root), root);
}

/** The field or slice at a key: that of its item, without the number. */
export function slotAt(form: Form, key: string): Slot | undefined {
  const cut = key.lastIndexOf('/');
  const parent = itemAt(form, key.slice(0, cut));
  return parent && slotNamed(parent, key.slice(cut + 1));
}

export function itemAt(form: Form, key: string): Item | undefined {
  if (key === '') return rootOf(form);
  return slotAt(form, key.slice(0, key.lastIndexOf('#')))?.item(key.slice(key.lastIndexOf('/') + 1));
}

/** The item that shows a node, or else the nearest above it. */
export function itemOf(form: Form, node: InstanceNode): Item {
  if (!node.parent) return rootOf(form);
  const parent = itemOf(form, node.parent);
  for (const slot of parent.node === node.parent ? parent.slots : []) {
    const entry = slot.entries.find((candidate) => candidate.node === node);
    if (entry) return slot.item(entry.id);
  }
  return parent;
}
