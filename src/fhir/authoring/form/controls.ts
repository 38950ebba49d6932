import { isRecord } from '../../json.ts';
import { displayOf } from '../../terminology/displays.ts';
import { terminologyOf } from '../../terminology/terminology.ts';
import { bindingOf, isQuantityShape, membershipOf } from '../field-rules.ts';
import { isAbstractResource, type Item } from './item.ts';
import type { Control, ShownCode } from './model.ts';
import { holdsExtensions } from './slot.ts';

export const ABSENT_REASON = 'http://hl7.org/fhir/StructureDefinition/data-absent-reason';
const MAX_TYPED_LENGTH = 100_000;

export const isQuantity = ({ shape }: Item): boolean => shape !== undefined && isQuantityShape(shape);

/** The value that the profile sets for a primitive. */
export function fixedText(item: Item | undefined): string | undefined {
  const pattern = item?.pattern;
  return pattern === undefined || typeof pattern === 'object' ? undefined : String(pattern);
}

/** The codings of a concept: those that are written, and those that it lacks. */
function codingsOf(concept: Item): Item[] {
  const isPrescribed = !concept.node && isRecord(concept.pattern) && concept.pattern.coding !== undefined;
  return concept.slots
    .filter(({ list }) => list.stem === 'coding')
    .flatMap((slot) => {
      if (slot.entries.length > 0) return slot.entries.map(({ id }) => slot.item(id));
      return slot.min > 0 || (isPrescribed && !slot.isNamed) ? [slot.first] : [];
    });
}

/** Whether the profile leaves no choice. A value that differs from the profile's is not locked, so it can be mended. */
export function isLocked(item: Item): boolean {
  const { node, type } = item;
  if (item.isPrimitive) {
    const fixed = fixedText(item);
    const isSameNumber = type === 'decimal' && Number(node?.value) === Number(fixed);
    return fixed !== undefined && (!node || node.value === fixed || isSameNumber);
  }
  if (type === 'CodeableConcept') {
    const codings = codingsOf(item);
    return codings.length > 0 && codings.every((coding) => isLocked(coding) && Boolean(coding.node) === Boolean(node));
  }
  const code = type === 'Coding' ? item.child('code') : undefined;
  return code !== undefined && isLocked(code) && Boolean(code.node) === Boolean(node);
}

/** What takes a picked code: for a concept, its first coding that is free. */
export function codeHolder(item: Item): Item {
  if (item.type !== 'CodeableConcept') return item;
  const free = item.slots.filter((slot) => slot.list.stem === 'coding' && slot.hasRoom).at(-1);
  return codingsOf(item).find((coding) => !isLocked(coding)) ?? free?.item(free.nextId) ?? item;
}

const textOf = (item: Item | undefined): string | undefined =>
  item?.node?.value ?? (item?.parent?.node ? undefined : fixedText(item));

function shownCode(item: Item): ShownCode {
  const { language, library } = item.form;
  if (item.isPrimitive) {
    const [code, binding] = [item.node?.value ?? fixedText(item), item.shape && bindingOf(item.shape)];
    const concept = code && binding ? membershipOf(binding, { code }).concept : undefined;
    return { system: concept?.system, code, display: concept && displayOf(concept, language) };
  }
  if (item.type === 'CodeableConcept') {
    const coding = isLocked(item) ? codingsOf(item)[0] : codeHolder(item);
    return { ...(coding?.type === 'Coding' && shownCode(coding)), text: item.node?.text('text') };
  }
  const [system, code, display] = ['system', 'code', 'display'].map((name) => textOf(item.child(name)));
  const concept = system && code && !display ? terminologyOf(library).lookup(system, code).concept : undefined;
  return { system, code, display: display ?? (concept && displayOf(concept, language)) };
}

/** The extension that says why a primitive has no value. */
export function absenceOf(item: Item): Item | undefined {
  const [written] = item.node?.value === undefined ? (item.node?.extensions(ABSENT_REASON) ?? []) : [];
  return written && item.slots.find(({ entries }) => entries[0]?.node === written)?.first;
}

/** Whether JSON lets a value have extensions, and the profile does too. */
export function isExtensible({ slot, type, slots }: Item): boolean {
  const isBare = slot?.list.isAttribute || type === 'xhtml' || slot?.list.stem === 'id';
  return !isBare && slots.some((own) => holdsExtensions(own.list) && own.max > 0);
}

function primitiveControl(item: Item): Control {
  const { node, shape, type } = item;
  const value = node?.value ?? '';
  const reason = absenceOf(item)?.child('value');
  if (reason) return { kind: 'absent', reason: reason.key, ...shownCode(reason) };
  if (type === 'base64Binary') return { kind: 'binary', length: value.length };
  if (value.length > MAX_TYPED_LENGTH) return { kind: 'long', length: value.length };
  return shape && bindingOf(shape) ? { kind: 'code', ...shownCode(item) } : { kind: 'primitive', value };
}

/** The control of a value's data type; none for what is shown as a group of fields. */
export function controlOf(item: Item): Control | undefined {
  const { node, type } = item;
  if (isAbstractResource(type)) return { kind: 'resource' };
  if (isLocked(item)) return { kind: 'locked', ...shownCode(item) };
  if (item.isPrimitive) return primitiveControl(item);
  if (type === 'CodeableConcept' || type === 'Coding') return { kind: 'code', ...shownCode(item) };
  if (type === 'Reference') {
    const display = node?.text('display') ?? node?.child('identifier')?.text('value');
    return { kind: 'reference', reference: node?.text('reference'), display };
  }
  if (type === 'Attachment') {
    const [title, contentType] = [node?.text('title'), node?.text('contentType')];
    return { kind: 'attachment', title, contentType, length: node?.text('data')?.length ?? 0 };
  }
  const [value, code] = isQuantity(item) ? [item.child('value'), item.child('code')] : [];
  if (!value || !code) return undefined;
  return {
    kind: 'quantity',
    valueKey: value.key,
    value: value.node?.value ?? '',
    unit: code.node?.value ?? node?.text('unit') ?? fixedText(code) ?? '',
    isUnitLocked: isLocked(code) && (!node || code.node !== undefined),
  };
}

/** The children that each control writes, and those that it only shows. */
const COVERED: Readonly<Record<string, readonly [written: string[], shown: string[]] | undefined>> = {
  CodeableConcept: [['coding'], ['text']],
  Coding: [['system', 'code', 'display'], ['version']],
  Quantity: [['value', 'unit', 'system', 'code'], []],
  Reference: [['reference'], ['display', 'type']],
  Attachment: [['contentType', 'data', 'size', 'title'], ['hash']],
};

/** Whether a value has, or must have, more than its control shows. */
export function outgrowsControl(item: Item): boolean {
  const [written = [], shown = []] = COVERED[isQuantity(item) ? 'Quantity' : item.type] ?? [];
  if (absenceOf(item)) return item.node?.children.length !== 1;
  if (item.type === 'CodeableConcept' && codingsOf(item).length > 1) return true;
  return item.slots.some(
    (slot) =>
      !written.includes(slot.list.stem) && (slot.min > 0 || (slot.entries.length > 0 && !shown.includes(slot.id))),
  );
}

/** For an extension or a slice, the one child that is left to fill in, if there is just one. */
export function soleChild(item: Item): Item | undefined {
  if (!item.slot?.isNamed || !/^(Extension|BackboneElement)$/.test(item.type)) return undefined;
  const isPlumbing = (slot: Item['slots'][number]): boolean =>
    slot.id === 'id' || (holdsExtensions(slot.list) && !slot.isNamed);
  const open = item.slots.filter((slot) => slot.entries.length > 0 || (slot.max > 0 && !isPlumbing(slot)));
  const [sole, other] = open.filter((slot) => slot.entries.length > 1 || !isLocked(slot.first));
  return sole && !other && !sole.list.repeats && sole.entries.length < 2 ? sole.first : undefined;
}
