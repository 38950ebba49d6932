import { structuresOf, type Structure } from '../../elements/structure.ts';
import { mapTogether } from '../../pending.ts';
import { folded } from '../../terminology/displays.ts';
import { isProfiled } from '../example/selection.ts';
import { extensionUrlOf } from '../field-rules.ts';
import { listedStructures, type Listed } from '../listed-structures.ts';
import type { Item } from './item.ts';
import type { Addable } from './model.ts';
import { namingOf } from './naming.ts';
import { isOnShow, isPlumbing, usualParts } from './prominence.ts';
import { holdsExtensions, Slot } from './slot.ts';

const MAX_SUGGESTIONS = 6;
/** Each must be loaded to know where it may stand. */
const MAX_EXTENSIONS_TRIED = 60;
const MIN_SEARCH_LENGTH = 3;

/** What people look for first, in whatever has it. */
const EVERYDAY_NAMES =
  /^(name|title|text|code|subject|value|effective|date|gender|birthDate|address|telecom|item|entry|fullUrl|resource)$/;

const addable = (slot: Slot): Addable => ({
  ...namingOf(slot),
  key: slot.key,
  isExtension: slot.isNamed && holdsExtensions(slot.list),
});

/** The fields that are allowed but not on show: the likeliest first. */
function hiddenSlots(item: Item): Slot[] {
  const rank = (slot: Slot): number => {
    if (isPlumbing(slot)) return 4;
    if (EVERYDAY_NAMES.test(slot.id)) return 0;
    return isProfiled(slot.field) ? 1 : slot.field.element.definition.isSummary ? 2 : 3;
  };
  return item.slots
    .filter((slot) => slot.hasRoom && slot.entries.length === 0 && !isOnShow(slot))
    .sort((left, right) => rank(left) - rank(right));
}

export function suggestionsFor(item: Item): Addable[] {
  if (usualParts(item) || (item.parent && item.slot?.isNamed)) return [];
  return hiddenSlots(item)
    .filter((slot) => !isPlumbing(slot))
    .slice(0, MAX_SUGGESTIONS)
    .map(addable);
}

/** Whether an extension's context names the item's type or element. The validator has the last word. */
function mayStandOn({ definition }: Structure, { shape, isResource, slot }: Item): boolean {
  const names = new Set(isResource ? [] : ['Element']);
  for (const { definition: row, parent, structure } of shape?.elements ?? []) {
    for (const name of parent ? [row.path, row.base?.path] : structure.lineage.map(({ type }) => type))
      if (name) names.add(name).add(name.replace('[x]', ''));
  }
  const isAnywhere = (expression: string): boolean => expression === 'Element' && !slot;
  return (definition.context ?? []).some(({ expression }) => names.has(expression) || isAnywhere(expression));
}

/** The loaded extensions that the profile does not name: the guides', and HL7's once something is searched for. */
function otherExtensions(item: Item, filter: string): Slot[] {
  const { library } = item.form;
  const words = folded(filter).split(/\s+/);
  const isWanted = ({ artefact: { kind, id, title }, info }: Listed): boolean => {
    if (kind !== 'extension') return false;
    if (info.origin !== 'standard') return true;
    const text = folded(`${id} ${title.en} ${title.fr ?? ''}`);
    return filter.length >= MIN_SEARCH_LENGTH && words.every((word) => text.includes(word));
  };
  const named = item.slots.filter((slot) => slot.isNamed && holdsExtensions(slot.list));
  const known = new Set(named.map((slot) => slot.extension?.url ?? extensionUrlOf(slot.field.shape('Extension'))));
  const listed = listedStructures(library).filter((one) => isWanted(one) && !known.has(one.artefact.url));
  const tried = listed.filter(({ info }) => info.origin === 'standard').slice(0, MAX_EXTENSIONS_TRIED);
  return mapTogether([...listed.filter(({ info }) => info.origin !== 'standard'), ...tried], ({ artefact }) =>
    structuresOf(library).usable(library.resolve('StructureDefinition', artefact.url)),
  ).flatMap((extension) => {
    const id = extension?.root.definition.isModifier ? 'modifierExtension' : 'extension';
    const bare = item.slots.find((slot) => slot.id === id && slot.hasRoom);
    return extension && bare && mayStandOn(extension, item)
      ? [new Slot(item, bare.list, bare.listEntries, extension)]
      : [];
  });
}

/** All that can be added to an item. The page narrows it down, by the labels that it shows. May throw `Pending`. */
export function addableTo(item: Item, filter: string): Addable[] {
  const others = item.type === 'Extension' ? [] : otherExtensions(item, filter.trim());
  return mapTogether([...hiddenSlots(item), ...others], addable);
}
