import type { ElementNode } from '../../elements/element-node.ts';
import { inLanguage, proseOf, type Prose } from '../../elements/prose.ts';
import type { Field } from '../../elements/shape.ts';
import { shortOf } from '../../elements/shorts.ts';
import type { Structure } from '../../elements/structure.ts';
import { cached, memoised } from '../../memo.ts';
import type { Form } from './item.ts';
import type { FormField, Naming } from './model.ts';
import type { Slot } from './slot.ts';

/** A longer text is help, not a label. */
const MAX_TITLE_LENGTH = 56;

/** Such as `draft | active | retired`: the picker shows these better. */
const listsCodes = (text: string): boolean => /^[\w<>=.+-]+ \| /.test(text);
const saysNothing = (text: string): boolean => /^(Optional Extensions Element|Extension)$/i.test(text);

/** Such as "Patient Death Place Extension": the slice's name is a better label. */
const namesItself = (text: string): boolean => / (Extension|Profile)$/.test(text);

function nameOf({ field, extension, types }: Slot): string {
  if (extension) return extension.definition.id ?? extension.name;
  return field.sliceName ?? (types.join() === 'Narrative' ? 'narrative' : field.stem);
}

/** The rows that speak of a slot, the nearest first: for a slice, not the words that it copied from its list. */
function speakers(slot: Slot, text: 'short' | 'definition'): ElementNode[] {
  const { extension, field, isNamed } = slot;
  if (extension) return [extension.root];
  const { element } = field;
  if (!isNamed) return [element];
  const isOwn = !slot.list.elements.some(({ definition }) => definition[text] === element.definition[text]);
  const profiles = element.types.flatMap((type) => element.profileRoots(type)).filter((root) => root !== undefined);
  return [...(isOwn ? [element] : []), ...profiles];
}

const wordsIn = (prose: Prose | undefined, { language }: Form): string | undefined =>
  prose && inLanguage(prose, language).text;

function nameAndShort(slot: Slot): Naming {
  const { form } = slot.parent;
  const prose = speakers(slot, 'short')
    .map(shortOf)
    .find((candidate) => candidate && !saysNothing(candidate.en ?? ''));
  const words = wordsIn(prose, form);
  const short = words && listsCodes(words) ? / - (.+)/.exec(words)?.[1] : words;
  const { label, _label } = slot.field.element.definition;
  const isTitle = slot.isNamed && short !== undefined && short.length <= MAX_TITLE_LENGTH && !namesItself(short);
  const title = wordsIn(proseOf(label, _label), form) ?? (isTitle ? short.replace(/\.$/, '') : undefined);
  const isTranslated = prose?.[form.language] !== undefined;
  return { name: nameOf(slot), title, short, isTranslated };
}

function definitionOf(slot: Slot): string | undefined {
  const { definition, _definition } = speakers(slot, 'definition')[0]?.definition ?? {};
  return wordsIn(proseOf(definition, _definition), slot.parent.form);
}

type Words = Naming & Pick<FormField, 'definition'>;
const wordsByLanguage = memoised((_: Field | Structure) => new Map<string, Words>());

export const namingOf = (slot: Slot): Words =>
  cached(wordsByLanguage(slot.extension ?? slot.field), slot.parent.form.language, () => ({
    ...nameAndShort(slot),
    definition: definitionOf(slot),
  }));
