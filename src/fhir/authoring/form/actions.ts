import { structuresOf } from '../../elements/structure.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { jsonKindOf, isPrimitiveType } from '../../formats/primitive-types.ts';
import { writeJson } from '../../formats/write.ts';
import type { Json, JsonPointer, JsonRecord } from '../../json.ts';
import { isWellFormed, nodeNear } from '../context.ts';
import { rawNumber } from '../edits/layout.ts';
import { mirrorInXml } from '../edits/mirror-xml.ts';
import { applyChange } from '../edits/text-change.ts';
import { edited, isTextChange } from '../fixes/fix.ts';
import { blankInstance } from '../seed.ts';
import { ABSENT_REASON, absenceOf, codeHolder, controlOf, isLocked, isQuantity, soleChild } from './controls.ts';
import { fixesOf } from './issues.ts';
import { itemAt, itemOf, slotAt, type Form, type Item } from './item.ts';
import { issueId, type ShownCode } from './model.ts';
import { slotId, slotNamed, type Slot } from './slot.ts';
import { forgetting, PAGE_SIZE, released, type FormView } from './view.ts';
import { Writer, type Validator } from './writer.ts';

type ItemAction =
  /** A primitive's value in its written form; empty to clear it. */
  | { readonly kind: 'set'; readonly value: string }
  /** Primitive children of a value, such as a reference or an attachment; an undefined one is cleared. */
  | { readonly kind: 'fill'; readonly values: JsonRecord }
  /** A code or a unit; or only a `text`, where there is no code for it. */
  | { readonly kind: 'pick'; readonly choice: ShownCode }
  /** The type of a choice; or the type or profile of a resource. */
  | { readonly kind: 'type'; readonly type: string }
  | { readonly kind: 'absent'; readonly isAbsent: boolean }
  | { readonly kind: 'clear' | 'remove' }
  | { readonly kind: 'move'; readonly by: -1 | 1 }
  | { readonly kind: 'open'; readonly isOpen: boolean };

/** Plain data. The key is an item's, or for `add` and `page` a field's. */
export type FormAction =
  | (ItemAction & { readonly key: string })
  | { readonly kind: 'add'; readonly key: string }
  | { readonly kind: 'page'; readonly key: string; readonly page: number }
  | { readonly kind: 'fix'; readonly issue: string; readonly index: number }
  | { readonly kind: 'reveal'; readonly pointer: JsonPointer };

export interface Outcome {
  readonly text: string;
  readonly view: FormView;
  /** The item that the user is led to. */
  readonly focus?: string;
}

function jsonOf(type: string, value: string): Json {
  const kind = jsonKindOf(type);
  if (kind === 'boolean' && /^(true|false)$/.test(value)) return value === 'true';
  return kind === 'number' ? rawNumber(value) : value;
}

/** Opens the groups and turns the pages that lead to an item, and keeps them so. */
function uncover(writer: Writer, item: Item, opensControls = false): void {
  for (const { slot, id } of item.path) {
    if (!slot) continue;
    const position = slot.entries.findIndex((entry) => entry.id === id);
    const page = Math.floor((position < 0 ? slot.entries.length : position) / PAGE_SIZE);
    if (page > 0 || writer.view.pages[slot.key]) writer.set('pages', slot.key, page);
    const { parent } = slot;
    if (controlOf(parent) && !opensControls) return;
    if (parent.parent) writer.set('open', parent.key, true);
  }
}

function setPrimitive(writer: Writer, item: Item, value: string): void {
  if (value !== '') writer.write(item, jsonOf(item.type, value));
  else if (item.node?.children.length) writer.edit({ kind: 'clear', pointer: item.pointer });
  else writer.erase(item);
}

function pick(writer: Writer, item: Item, { system, code, display, text }: ShownCode): void {
  if (item.isPrimitive) return setPrimitive(writer, item, code ?? '');
  if (isQuantity(item)) return writer.fill(item, { unit: text ?? code, system, code });
  const holder = codeHolder(item);
  if (code === undefined) {
    writer.fill(item, { text });
    const coding = holder !== item && holder.node ? itemAt(writer.form, holder.key) : undefined;
    return coding && remove(writer, coding);
  }
  // The concept's words were those of the code that is being replaced.
  const isTextStale = holder !== item && holder.node?.child('code') && holder.node.text('code') !== code;
  writer.fill(holder, { system, version: undefined, code, display });
  if (isTextStale && item.node?.text('text') === holder.node?.text('display')) writer.fill(item, { text: undefined });
}

/** An id that no other contained resource has, so that references can name it. */
function containedId({ parent }: Item, type: string): string {
  const taken = new Set(parent?.node?.all('contained').map((resource) => resource.text('id')));
  let number = 1;
  while (taken.has(`${type.toLowerCase()}-${number}`)) number++;
  return `${type.toLowerCase()}-${number}`;
}

function setResourceType(writer: Writer, item: Item, reference: string): void {
  const structures = structuresOf(item.form.library);
  const structure = (reference.includes(':') ? undefined : structures.type(reference)) ?? structures.find(reference);
  const { resourceType, ...rest } = blankInstance(structure);
  const id = item.slot?.list.stem === 'contained' ? containedId(item, structure.type) : undefined;
  const { pointer } = writer.create(item);
  const value = { resourceType, id: item.node?.text('id') ?? id, ...rest };
  writer.edit({ kind: 'merge', pointer, value });
  writer.set('open', item.key, true);
}

function setType(writer: Writer, item: Item, type: string): void {
  const { slot, node, key } = item;
  if (item.isResource) return setResourceType(writer, item, type);
  if (!slot || type === item.type) return;
  const family = (name: string): string => (/^(date|instant)/.test(name) ? 'date' : jsonKindOf(name));
  const carriesOver = node && item.isPrimitive && isPrimitiveType(type) && family(type) === family(item.type);
  if (carriesOver) writer.edit({ kind: 'rename', pointer: item.pointer, to: slot.list.propertyName(type) });
  else writer.erase(item);
  writer.view = forgetting(writer.view, key);
  writer.set('types', key, type);
}

function setAbsent(writer: Writer, item: Item, isAbsent: boolean): void {
  const reason = absenceOf(item);
  if (reason && !isAbsent) return remove(writer, reason);
  const list = item.shape?.field('extension');
  if (reason || !isAbsent || !list) return;
  const named = item.slots.find((slot) => slot.isNamed && slot.first.child('url')?.pattern === ABSENT_REASON);
  const code = (named ?? slotNamed(item, slotId(list, ABSENT_REASON)))?.first.child('value');
  if (!code) return;
  writer.write(code, code.node?.value ?? 'unknown');
  const written = itemAt(writer.form, item.key);
  if (written) writer.edit({ kind: 'clear', pointer: written.pointer });
}

function remove(writer: Writer, item: Item): void {
  const { slot, id, key } = item;
  if (!slot) return;
  writer.erase(item);
  writer.view = forgetting(writer.view, key);
  const others = slot.listEntries.filter((entry) => entry.id !== id);
  if (slot.list.repeats) writer.setList(slot, others);
  writer.set('shown', slot.key, false);
}

function move(writer: Writer, item: Item, by: number): void {
  const { slot, id, node } = item;
  const neighbour = slot?.entries[slot.entries.findIndex((entry) => entry.id === id) + by];
  const own = slot?.entries.find((entry) => entry.id === id);
  if (!slot || !neighbour || !own) return;
  const entries = slot.listEntries.filter((entry) => entry !== own);
  entries.splice(entries.indexOf(neighbour) + (by > 0 ? 1 : 0), 0, own);
  const to = entries.filter((entry) => entry.node?.name === item.name).indexOf(own);
  if (node && to !== node.index) writer.edit({ kind: 'move', pointer: item.pointer, to });
  writer.setList(slot, entries);
  writer.set('pages', slot.key, Math.floor(slot.entries.indexOf(neighbour) / PAGE_SIZE));
}

/** What the profile prescribes for it is written at once; a value that is all the user's waits for them. */
function add(writer: Writer, slot: Slot): Item {
  const item = slot.item(slot.nextId);
  const subject = soleChild(item) ?? item;
  const waits = !isLocked(item) && !item.isResource && (controlOf(subject) || !slot.isNamed);
  uncover(writer, item, true);
  if (!controlOf(subject)) writer.set('open', subject.key, true);
  if (item.isResource && !controlOf(item)) setResourceType(writer, item, item.type);
  else if (waits || slot.seed(item.type) === undefined) item.path.forEach((step) => writer.hold(step));
  else writer.create(item);
  return item;
}

function actOnItem(writer: Writer, item: Item, action: ItemAction): void {
  if (action.kind === 'open') return writer.set('open', item.key, action.isOpen);
  uncover(writer, item);
  if (action.kind === 'set') setPrimitive(writer, item, action.value);
  else if (action.kind === 'fill') writer.fill(item, action.values);
  else if (action.kind === 'pick') pick(writer, item, action.choice);
  else if (action.kind === 'type') setType(writer, item, action.type);
  else if (action.kind === 'absent') setAbsent(writer, item, action.isAbsent);
  else if (action.kind === 'move') move(writer, item, action.by);
  else if (action.kind === 'clear') writer.erase(item);
  else remove(writer, item);
}

function applyFix(writer: Writer, form: Form, id: string, index: number): void {
  const issue = form.validation.issues.find((candidate) => issueId(candidate) === id);
  const action = issue && fixesOf(issue, form)[index]?.action;
  if (!action) return;
  if (isTextChange(action)) writer.text = applyChange(form.text, action);
  else if (form.validation.format === 'xml') writer.text = edited(form.text, action, form.validation);
  else writer.edit(...action);
  writer.view = released(writer.view);
}

function perform(writer: Writer, form: Form, action: FormAction): Item | undefined {
  const { root } = form.validation;
  if (action.kind === 'page') writer.set('pages', action.key, action.page);
  else if (action.kind === 'fix') applyFix(writer, form, action.issue, action.index);
  else if (action.kind === 'reveal') {
    const item = root && itemOf(form, nodeNear(root, action.pointer));
    if (item) uncover(writer, item);
    if (item && !controlOf(item)) writer.set('open', item.key, true);
    return item;
  } else if (action.kind === 'add') {
    const slot = slotAt(form, action.key);
    return slot?.hasRoom ? add(writer, slot) : undefined;
  } else {
    const item = itemAt(form, action.key);
    if (item) actOnItem(writer, item, action);
  }
  return undefined;
}

/** Actions are written for JSON: XML has them done on its JSON twin, whose items have the same keys. */
function actOnXml(form: Form, root: InstanceNode, action: FormAction, validate: Validator): Outcome {
  const twin = writeJson(root);
  const outcome = act({ ...form, text: twin, validation: validate(twin) }, action, validate);
  return { ...outcome, text: mirrorInXml(form.text, form.validation, twin, outcome.text) };
}

/** Does what the user asked. Throws an `EngineError` rather than edit a text that does not parse. May throw `Pending`. */
export function act(form: Form, action: FormAction, validate: Validator): Outcome {
  const { format, root } = form.validation;
  const writes = !/^(fix|reveal|open|page)$/.test(action.kind);
  if (format === 'xml' && writes && root && isWellFormed(form.validation))
    return actOnXml(form, root, action, validate);
  const writer = new Writer(form, validate);
  const focus = perform(writer, form, action)?.key;
  return { text: writer.text, view: writer.view, focus };
}
