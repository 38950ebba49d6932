import { isRecord, type Json, type JsonRecord } from '../../json.ts';
import type { ValidationResult } from '../../validation/validate.ts';
import { definitionOrder } from '../edits/definition-order.ts';
import { editJson, type JsonEdit } from '../edits/edit-json.ts';
import { JsonDocument } from '../edits/json-document.ts';
import { valueOfSyntax } from '../edits/layout.ts';
import { meetsPattern } from '../edits/patterns.ts';
import { isLocked } from './controls.ts';
import { itemAt, rootOf, type Form, type Item } from './item.ts';
import type { PlacedEntry, Slot } from './slot.ts';
import { withState, type FormView } from './view.ts';

export type Validator = (text: string) => ValidationResult;

/** Changes a text and its view together. Its methods may throw `Pending`. */
export class Writer {
  text: string;
  view: FormView;
  private readonly validate: Validator;
  private validated: Form;

  constructor(form: Form, validate: Validator) {
    this.text = form.text;
    this.view = form.view;
    this.validated = form;
    this.validate = validate;
  }

  /** The form as it now stands. Items read before an edit are stale after it. */
  get form(): Form {
    const { text, view, validated } = this;
    const validation = text === validated.text ? validated.validation : this.validate(text);
    return (this.validated = { ...validated, text, validation, view });
  }

  edit(...edits: JsonEdit[]): void {
    this.text = editJson(this.text, edits, definitionOrder(rootOf(this.validated).shape));
  }

  set<Part extends keyof FormView>(part: Part, key: string, value: FormView[Part][string]): void {
    this.view = withState(this.view, part, key, value);
  }

  setList({ listKey }: Slot, entries: readonly PlacedEntry[]): void {
    const plain = entries.map(({ id, isBlank }) => (isBlank ? { id, isBlank } : { id }));
    this.set('lists', listKey, plain);
  }

  /** Keeps an item on show, in its place and with its type, whatever becomes of its value. */
  hold(item: Item, isBlank = !item.node): void {
    const { slot, id, key, type } = item;
    if (!slot) return;
    this.set('shown', slot.key, true);
    if (slot.types.length > 1) this.set('types', key, type);
    const entries = slot.listWith(id).map((entry) => (entry.id === id ? { id, isBlank } : entry));
    if (slot.list.repeats) this.setList(slot, entries);
  }

  /** Writes an item and the parents that it lacks, each with what its profile prescribes. Returns where it now is. */
  create(wanted: Item): Item {
    for (const item of wanted.path) {
      const { slot, node, pointer, type } = item;
      this.hold(item, false);
      if (node || !slot) continue;
      const seed = slot.seed(type) ?? (item.isPrimitive ? item.pattern : undefined);
      const index = pointer.at(-1);
      if (typeof index === 'number')
        this.edit({
          kind: 'append',
          pointer: pointer.slice(0, -1),
          index,
          value: seed ?? (item.isPrimitive ? null : {}),
        });
      else if (seed !== undefined) this.edit({ kind: 'set', pointer, value: seed });
      // A seed may hold the very children that are on the way.
      const again = isRecord(seed) && item !== wanted ? itemAt(this.form, wanted.key) : undefined;
      if (again?.path.find(({ key }) => key === item.key)?.node) return this.create(again);
    }
    return wanted;
  }

  write(item: Item, value: Json): void {
    this.edit({ kind: 'set', pointer: this.create(item).pointer, value });
  }

  /** Sets or clears primitive children, but none that the profile prohibits or has fixed. */
  fill(item: Item, values: JsonRecord): void {
    const isFree = (name: string): boolean => {
      const child = item.child(name);
      return child !== undefined && child.slot?.max !== 0 && !(isLocked(child) && (child.node || !item.node));
    };
    const { pointer } = this.create(item);
    const edits = Object.entries(values)
      .filter(([name]) => isFree(name))
      .map(([name, value]): JsonEdit => {
        const place = [...pointer, name];
        return value === undefined
          ? { kind: 'clear', pointer: place, keep: pointer }
          : { kind: 'set', pointer: place, value };
      });
    this.edit(...edits);
    this.prune(item);
  }

  /** Takes an item out of the text, and the parents that it leaves with nothing to say. They stay on show. */
  erase(item: Item): void {
    const { parent, node, pointer } = item;
    for (const step of item.path) this.hold(step);
    if (!node || !parent) return;
    this.hold(item, true);
    this.edit({ kind: 'remove', pointer, keep: parent.isPrimitive ? parent.parent?.childPointer : parent.pointer });
    this.prune(parent);
  }

  /** A required item that holds only its seed stays, unless what is above it goes. */
  private prune(lowest: Item): void {
    for (const item of lowest.path.toReversed()) {
      const { slot, pointer, parent, node } = item;
      if (!slot || !parent || item.isResource) return;
      const keep = parent.isPrimitive ? parent.parent?.childPointer : parent.pointer;
      if (item.isPrimitive) {
        if (node?.value !== undefined || node?.children.length !== 1) return;
        // The editor has already taken it out, with its last extension.
        this.hold(item, true);
        continue;
      }
      const syntax = new JsonDocument(this.text).at(pointer);
      const value = syntax && valueOfSyntax(syntax);
      const isEmpty = value === undefined || meetsPattern({}, value);
      if (!isEmpty && !meetsPattern(slot.seed(item.type), value)) return;
      if (!isEmpty && slot.entries.length <= slot.min) continue;
      this.hold(item, true);
      this.edit({ kind: 'remove', pointer, keep });
    }
  }
}
