import type { ElementDefinition, ElementDefinitionSlicing } from 'fhir/r4';
import { copyOf, findSlice, type Draft } from './draft.ts';
import { parentSliceName } from './element-ids.ts';
import { choiceName } from './type-codes.ts';

const BY_URL: ElementDefinitionSlicing = {
  discriminator: [{ type: 'value', path: 'url' }],
  ordered: false,
  rules: 'open',
};
const BY_TYPE: ElementDefinitionSlicing = {
  discriminator: [{ type: 'type', path: '$this' }],
  ordered: false,
  rules: 'open',
};

export const isChoice = ({ name }: Draft): boolean => name.endsWith('[x]');
export const isExtensionList = ({ name }: Draft): boolean => name === 'extension' || name === 'modifierExtension';

/** The slicing that extensions and choices have without saying so. */
function impliedSlicing(draft: Draft): ElementDefinitionSlicing | undefined {
  if (isExtensionList(draft)) return BY_URL;
  return isChoice(draft) ? BY_TYPE : undefined;
}

export function addSlice(element: Draft, sliceName: string): Draft {
  const parentName = parentSliceName(sliceName);
  const sliced = (parentName !== undefined && findSlice(element, parentName)) || element;
  const slicing = element.element.slicing ?? impliedSlicing(element);
  if (slicing) element.element = { ...element.element, slicing };
  // A slice starts from the inherited element: the list's own changes apply to its members anyway.
  const start = sliced === element && !isChoice(element) ? sliced.inherited : sliced.element;

  const definition: ElementDefinition = { ...start, sliceName, slicing: undefined, min: 0 };
  if (isChoice(element)) {
    const named = start.type?.filter(({ code }) => choiceName(element.name, code) === sliceName);
    if (named?.length) definition.type = named;
    definition.mustSupport = sliced.inherited.mustSupport;
  }
  const slice: Draft = {
    ...copyOf(sliced),
    element: definition,
    inherited: definition,
    slices: [],
    isNewSlice: true,
  };
  sliced.slices.push(slice);
  return slice;
}

/** An extension that only says `valueString`, and nothing of `value[x]`, takes no other type. */
function typesNamedBySlices({ element, inherited, slices }: Draft): Draft[] {
  const isUnstated = !inherited.slicing && element.slicing === BY_TYPE && element.type === inherited.type;
  const isExtensionValue = (element.base ?? element).path === 'Extension.value[x]';
  return isUnstated && isExtensionValue ? slices.filter((slice) => slice.element.max !== '0') : [];
}

/** A mandatory type slice rules out the other types; slices that cover every type close the slicing. */
function settleTypeSlices(choice: Draft): void {
  const { element, slices } = choice;
  const mandatory = slices.find((slice) => (slice.element.min ?? 0) > 0);
  const covers = (code: string, slice: Draft): boolean =>
    slice.element.type?.some((type) => type.code === code) ?? false;
  const only = mandatory ? [mandatory] : typesNamedBySlices(choice);
  const type = element.type?.filter(({ code }) => only.length === 0 || only.some((slice) => covers(code, slice)));
  const isCovered = type?.every(({ code }) => slices.some((slice) => covers(code, slice)));
  const slicing = element.slicing && isCovered ? { ...element.slicing, rules: 'closed' as const } : element.slicing;
  choice.element = { ...element, type, slicing, min: mandatory ? 1 : element.min };
}

/** Draws the consequences of the slices for the elements that they slice. */
export function settleSlices(draft: Draft): void {
  draft.children.forEach(settleSlices);
  draft.slices.forEach(settleSlices);
  if (!draft.slices.some((slice) => slice.element !== slice.inherited || slice.isNewSlice)) return;
  if (isChoice(draft)) {
    if (draft.element.slicing?.discriminator?.every(({ type, path }) => type === 'type' && path === '$this'))
      settleTypeSlices(draft);
  } else if (
    isExtensionList(draft) &&
    (draft.element.slicing === BY_URL || draft.element.slicing === draft.inherited.slicing)
  ) {
    const min = draft.slices.reduce((sum, slice) => sum + (slice.element.min ?? 0), 0);
    if (min > (draft.element.min ?? 0)) draft.element = { ...draft.element, min };
  }
}
