import type { Field, Shape } from '../../elements/shape.ts';
import { structuresOf, type Structure } from '../../elements/structure.ts';
import type { InstanceNode } from '../../formats/node.ts';
import type { Json } from '../../json.ts';
import { cached, memoised } from '../../memo.ts';
import { typesByPreference } from '../example/selection.ts';
import { isClosed, slicesOf, writableTypes } from '../field-rules.ts';
import { blankInstance, seed } from '../seed.ts';
import { Item, type Form } from './item.ts';
import { intendedSlice } from './resource-slices.ts';
import type { Entry } from './view.ts';

export interface PlacedEntry extends Entry {
  readonly node?: InstanceNode;
}

export const slotId = ({ stem }: Field, name?: string): string =>
  name === undefined ? stem : `${stem}:${encodeURIComponent(name)}`;

const slotOfEntry = ({ id }: Entry): string => id.slice(0, id.lastIndexOf('#'));

const isChoice = ({ name, stem }: Field): boolean => name !== stem;

export const holdsExtensions = ({ stem }: Field): boolean => stem === 'extension' || stem === 'modifierExtension';

/** The slices of a choice are its types, not fields of their own. */
const namedSlices = memoised((list: Field): Field[] => (isChoice(list) ? [] : slicesOf(list)));

/** Of a choice that requires one of its types, only that one. */
const typesOf = memoised((field: Field): readonly string[] =>
  writableTypes((isChoice(field) ? field.slices.find(({ min }) => min > 0) : undefined) ?? field),
);

const NO_ENTRIES: readonly PlacedEntry[] = [];

function extensionAt({ library }: Form, url: string | undefined): Structure | undefined {
  const located = url?.includes(':') ? library.resolve('StructureDefinition', url) : undefined;
  return located?.resource.type === 'Extension' ? structuresOf(library).usable(located) : undefined;
}

/** All the items of a list, whatever their slices. */
function entriesOf({ form, node: holder, key }: Item, list: Field): readonly PlacedEntry[] {
  const nodes = holder?.children.filter(({ stem, type }) => stem === list.stem && type !== undefined) ?? [];
  const kept = list.repeats ? form.view.lists[`${key}/${list.stem}`] : undefined;
  if (!kept && nodes.length === 0) return NO_ENTRIES;
  if (kept?.filter(({ isBlank }) => !isBlank).length === nodes.length) {
    let next = 0;
    return kept.map((entry) => (entry.isBlank ? entry : { ...entry, node: nodes[next++] }));
  }
  const slices = namedSlices(list);
  const counts = new Map<string, number>();
  const sliceNames = nodes.map((node) => (slices.length > 0 ? form.validation.fieldAt(node)?.sliceName : undefined));
  const filled = new Set(sliceNames);
  const isEmpty = ({ sliceName }: Field): boolean => !filled.has(sliceName);
  return nodes.map((node, index) => {
    const url = holdsExtensions(list) ? node.text('url') : undefined;
    const slice =
      slices.find(({ sliceName }) => sliceName === sliceNames[index]) ??
      (slices.length > 0 ? intendedSlice(node, slices, isEmpty) : undefined);
    filled.add(slice?.sliceName);
    const id = slotId(list, slice?.sliceName ?? (extensionAt(form, url) && url));
    const count = counts.get(id) ?? 0;
    counts.set(id, count + 1);
    return { id: `${id}#${count}`, node };
  });
}

/** Where values go: a field, one of its slices, or an extension that the profile does not name. */
export class Slot {
  readonly parent: Item;
  readonly list: Field;
  /** The slice, or else the list. */
  readonly field: Field;
  readonly extension: Structure | undefined;
  readonly id: string;
  readonly listEntries: readonly PlacedEntry[];
  readonly entries: readonly PlacedEntry[];
  private items: Map<string, Item> | undefined;

  constructor(parent: Item, list: Field, listEntries: readonly PlacedEntry[], part?: Field | Structure) {
    this.parent = parent;
    this.list = list;
    this.field = part && 'stem' in part ? part : list;
    this.extension = part && 'url' in part ? part : undefined;
    this.id = slotId(list, this.field.sliceName ?? this.extension?.url);
    this.listEntries = listEntries;
    this.entries =
      listEntries.length === 0 ? listEntries : listEntries.filter((entry) => slotOfEntry(entry) === this.id);
  }

  get key(): string {
    return `${this.parent.key}/${this.id}`;
  }

  get listKey(): string {
    return `${this.parent.key}/${this.list.stem}`;
  }

  get isNamed(): boolean {
    return this.id !== this.list.stem;
  }

  /** How many values it must have itself: those of its slices count for it. */
  get min(): number {
    const { field, list, extension, listEntries, entries } = this;
    if (extension) return 0;
    if (isChoice(list)) return Math.max(field.min, ...field.slices.map(({ min }) => min));
    const demanded = field.slices.reduce((sum, { min }) => sum + min, 0);
    const elsewhere = this.isNamed ? 0 : listEntries.length - entries.length;
    return Math.max(field.min - Math.max(demanded, elsewhere), 0);
  }

  get max(): number {
    const { field, extension } = this;
    if (namedSlices(field).length > 0 && isClosed(field)) return 0;
    return this.types.length === 0 ? 0 : Math.min(field.max, extension?.root.max ?? Infinity);
  }

  get hasRoom(): boolean {
    return this.entries.length < this.max && this.listEntries.length < this.list.max;
  }

  get types(): readonly string[] {
    return typesOf(this.field);
  }

  get first(): Item {
    return this.item(this.entries[0]?.id ?? this.nextId);
  }

  get nextId(): string {
    const last = this.entries.reduce((most, { id }) => Math.max(most, Number(id.slice(this.id.length + 1))), -1);
    return `${this.id}#${last + 1}`;
  }

  /** An id that the list does not have stands for a new, blank item. */
  item(id: string): Item {
    return cached((this.items ??= new Map()), id, () => {
      const { form } = this.parent;
      const key = `${this.parent.key}/${id}`;
      const node = this.entries.find((entry) => entry.id === id)?.node;
      return new Item(form, key, this, this.shapeFor(node?.type ?? this.blankType(form.view.types[key]), node), node);
    });
  }

  seed(type: string): Json | undefined {
    return this.extension ? blankInstance(this.extension) : seed(this.fieldFor(type), type);
  }

  /** The list with that item in it. A new one follows its own slice and earlier ones, in case they are ordered. */
  listWith(id: string): PlacedEntry[] {
    const { list, listEntries } = this;
    if (listEntries.some((entry) => entry.id === id)) return [...listEntries];
    const order = namedSlices(list).map(({ sliceName }) => slotId(list, sliceName));
    const earlier = order.slice(0, order.indexOf(this.id) + 1);
    const last = listEntries.findLastIndex((entry) => earlier.length === 0 || earlier.includes(slotOfEntry(entry)));
    return listEntries.toSpliced(last + 1, 0, { id, isBlank: true });
  }

  /** The index in the text that an item has, or would have. */
  indexOf({ id, name }: Item): number {
    const entries = this.listWith(id);
    const position = entries.findIndex((entry) => entry.id === id);
    return entries.slice(0, position).filter(({ node }) => node?.name === name).length;
  }

  private blankType(chosen: string | undefined): string {
    const { types, list } = this;
    if (list.baseTypes.includes('Resource') && types.length !== 1) return 'Resource';
    const preferred = isChoice(list) ? [chosen, ...typesByPreference(list)] : [];
    return preferred.find((type) => type && types.includes(type)) ?? types[0] ?? 'Element';
  }

  private fieldFor(type: string): Field {
    const { list, field } = this;
    return (isChoice(list) ? list.slices.find(({ types }) => types.join() === type) : undefined) ?? field;
  }

  private shapeFor(type: string, node: InstanceNode | undefined): Shape {
    const shape = this.fieldFor(type).shape(type);
    if (this.extension) return shape.refine(this.extension.root);
    // A resource brings the profiles that it claims.
    const claimed = node?.resourceType === undefined ? undefined : this.parent.form.validation.shapeAt(node);
    return (claimed?.elements ?? []).reduce((refined, root) => (root.parent ? refined : refined.refine(root)), shape);
  }
}

/** The extension that a slot's id names by its URL. */
function extensionNamed({ form }: Item, list: Field, id: string): Structure | undefined {
  const isExtension = holdsExtensions(list) && id.startsWith(`${list.stem}:`);
  return isExtension ? extensionAt(form, decodeURIComponent(id.slice(list.stem.length + 1))) : undefined;
}

/** In the order of the definition; of one list, the slices first. */
export function slotsOf(parent: Item): Slot[] {
  const slots: Slot[] = [];
  for (const list of parent.shape?.fields ?? []) {
    const entries = entriesOf(parent, list);
    for (const slice of namedSlices(list)) slots.push(new Slot(parent, list, entries, slice));
    for (const id of entries.length > 0 && holdsExtensions(list) ? new Set(entries.map(slotOfEntry)) : []) {
      const extension = extensionNamed(parent, list, id);
      if (extension) slots.push(new Slot(parent, list, entries, extension));
    }
    slots.push(new Slot(parent, list, entries));
  }
  return slots;
}

/** Any slot of an item, even that of an extension which it does not have yet. */
export function slotNamed(parent: Item, id: string): Slot | undefined {
  const listed = parent.slots.find((slot) => slot.id === id);
  const bare = listed ? undefined : parent.slots.find((slot) => id.startsWith(`${slot.id}:`));
  const extension = bare && extensionNamed(parent, bare.list, id);
  return extension ? new Slot(parent, bare.list, bare.listEntries, extension) : listed;
}
