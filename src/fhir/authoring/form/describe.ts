import type { InstanceNode } from '../../formats/node.ts';
import type { Issue } from '../../issue.ts';
import { mapTogether } from '../../pending.ts';
import { cardinalityOf } from '../../elements/cardinality.ts';
import { isMustSupport } from '../field-rules.ts';
import { suggestionsFor } from './addable.ts';
import { controlOf, isExtensible, isLocked, outgrowsControl, soleChild } from './controls.ts';
import { countErrors, IssueDealer, slotLacking } from './issues.ts';
import { rootOf, type Form, type Item } from './item.ts';
import type { Control, FormField, FormItem, FormModel } from './model.ts';
import { namingOf } from './naming.ts';
import { hasSlicesOnShow, inFormOrder, isOnShow, isPlumbing, usualParts } from './prominence.ts';
import type { Slot } from './slot.ts';
import { PAGE_SIZE } from './view.ts';

/** Groups start closed in a longer list, or when they have neighbours and hold more values. */
const MAX_OPEN_ITEMS = 6;
const MAX_OPEN_VALUES = 60;
const SUMMARY_VALUES = 4;
const UNTELLING = /^(url|system|meta|use|sequence|fullUrl|div|data|resourceType)$/;

/** The first values under a node, up to a limit. */
function valuesUnder(node: InstanceNode, limit: number, skipped?: RegExp, values: string[] = []): string[] {
  const hasDisplay = skipped && node.child('display');
  for (const child of node.children) {
    if (values.length >= limit) break;
    if (skipped?.test(child.name) || (hasDisplay && child.name !== 'display')) continue;
    if (child.value !== undefined) values.push(child.value.slice(0, 80));
    else if (child.resourceType !== undefined) values.push(child.resourceType);
    valuesUnder(child, limit, skipped, values);
  }
  return values;
}

function startsOpen(item: Item, control: Control | undefined): boolean {
  const { slot, node } = item;
  if (!slot) return true;
  // A profile may require itself without end.
  if (!node && slot.parent.path.some((above) => !above.node && above.slot?.field.element === slot.field.element))
    return false;
  if (control) return control.kind !== 'resource' && outgrowsControl(item);
  if (!node) return true;
  if (isPlumbing(slot) || slot.entries.length > MAX_OPEN_ITEMS) return false;
  return slot.entries.length === 1 || valuesUnder(node, MAX_OPEN_VALUES).length < MAX_OPEN_VALUES;
}

/** Whether an empty slot shows a blank item, rather than a button that adds one. */
function showsBlank(slot: Slot): boolean {
  if (!slot.hasRoom) return false;
  const item = slot.first;
  // What the profile fixes is written with its parent; if the parent is there without it, it is for the user to add.
  if (isLocked(item)) return !slot.parent.node && slot.min > 0;
  if (slot.parent.form.view.shown[slot.key]) return true;
  // Where a slice on show would do as well, a blank item would steer the user away from it.
  if (slot.min > 0) return !hasSlicesOnShow(slot);
  const subject = soleChild(item) ?? item;
  return controlOf(subject) !== undefined || (!slot.isNamed && usualParts(subject) !== undefined);
}

function describeField(slot: Slot, lacks: readonly Issue[], dealer: IssueDealer): FormField {
  const { key, entries, field, extension, max } = slot;
  const lastPage = Math.max(Math.ceil(entries.length / PAGE_SIZE) - 1, 0);
  const offset = Math.min(slot.parent.form.view.pages[key] ?? 0, lastPage) * PAGE_SIZE;
  const page = entries.slice(offset, offset + PAGE_SIZE).map(({ id }) => slot.item(id));
  const items = (entries.length === 0 && showsBlank(slot) ? [slot.first] : page).map((item) =>
    describeItem(item, dealer),
  );
  return {
    ...namingOf(slot),
    key,
    elementId: extension?.url ?? field.element.id,
    cardinality: cardinalityOf(extension?.root ?? field),
    isRequired: slot.min > 0,
    isMustSupport: !extension && isMustSupport(field),
    repeats: max > 1 || entries.length > 1,
    canAdd: slot.hasRoom && (entries.length > 0 || items.length === 0),
    items,
    offset,
    total: Math.max(entries.length, items.length),
    errorsOnOtherPages: countErrors(entries.flatMap(({ node }) => dealer.take(node))),
    issues: dealer.describe(lacks, !entries.some(({ node }) => node)),
  };
}

function describeFields(item: Item, dealer: IssueDealer): FormField[] {
  const { node } = item;
  const canMend = (slot: Slot | undefined): boolean => slot !== undefined && (slot.hasRoom || slot.entries.length > 0);
  const lacks = dealer.take(node, (issue, at) => at === node && canMend(slotLacking(item, issue)));
  const lacksOf = (slot: Slot): Issue[] => lacks.filter((issue) => slotLacking(item, issue) === slot);
  const slots = item.slots.filter((slot) => isOnShow(slot) || lacksOf(slot).length > 0);
  return mapTogether(inFormOrder(item, slots), (slot) => describeField(slot, lacksOf(slot), dealer));
}

function describeItem(outer: Item, dealer: IssueDealer): FormItem {
  const item = soleChild(outer) ?? outer;
  const { node, slot, form } = item;
  const control = slot || !item.shape ? controlOf(item) : undefined;
  // What is written in a form that its type cannot have is only reported, with a way to remove it.
  const isMalformed = node?.isFaulty === true && (node.writtenAs === 'object') === item.isPrimitive;
  const hasDetails = !isMalformed && control?.kind !== 'resource' && (!item.isPrimitive || isExtensible(item));
  const isOpen = hasDetails && (form.view.open[item.key] ?? startsOpen(item, control));
  const fields = isOpen ? describeFields(item, dealer) : undefined;
  const isClosedGroup = hasDetails && !isOpen && !control;
  const hidden = isClosedGroup ? dealer.take(outer.node) : [];
  const isKept = control?.kind === 'locked' && (outer.slot?.entries.length ?? 0) <= (outer.slot?.min ?? 0);
  // What is short of an error in a value that the profile imposes is for the profile's author, in the problems list.
  const issues = dealer.take(outer.node).filter(({ severity }) => severity === 'error' || control?.kind !== 'locked');
  const isAdded = outer.slot?.entries.some(({ id }) => id === outer.id) || form.view.shown[outer.slot?.key ?? ''];
  return {
    key: outer.key,
    subject: item.key,
    type: item.type,
    types: slot && slot.types.length > 1 && !item.isResource ? slot.types : undefined,
    isWritten: outer.node !== undefined,
    isResource: item.isResource,
    canRemove: Boolean(isAdded) && !isKept,
    canBeAbsent: item.isPrimitive && hasDetails && control?.kind !== 'locked' && control?.kind !== 'absent',
    hasDetails,
    control: isMalformed ? undefined : control,
    fields,
    suggestions: fields && !control ? suggestionsFor(item) : undefined,
    summary: isClosedGroup && node ? valuesUnder(node, SUMMARY_VALUES, UNTELLING).join(' · ') : undefined,
    hiddenErrors: countErrors(hidden),
    issues: dealer.describe(issues, !node),
  };
}

/** The parts of the form that are open. May throw `Pending`. */
export function describeForm(form: Form): FormModel {
  const { issues } = form.validation;
  const issue = issues.find(({ severity, location }) => severity === 'error' && location === '');
  if (issue && form.text.trim() !== '') return { status: 'unreadable', issue };
  return { status: 'ready', root: describeItem(rootOf(form), new IssueDealer(form)) };
}
