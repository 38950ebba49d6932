import type { Language } from '../../../messages/catalogue.ts';
import { inLanguage, type Prose } from '../../elements/prose.ts';
import { ASPECTS, type Aspect, type Value } from '../aspects.ts';
import type { ElementDetail, ProfileDetails } from '../details.ts';
import type { Link } from '../links.ts';
import { factsOf } from '../tables.ts';

const PLACE_COLUMNS = ['id', 'path', 'sliceName', 'min', 'max'] as const;
export type SheetColumn = (typeof PLACE_COLUMNS)[number] | Aspect;

const bracketed = (links: readonly Link[], open: string, close: string): string =>
  links.length > 0 ? open + links.map(({ canonical }) => canonical).join(' | ') + close : '';

function partsOf(value: Value, words: (prose: Prose | undefined) => string | undefined): (string | undefined)[] {
  switch (value.kind) {
    case 'text':
    case 'markdown':
      return [words(value.text)];
    case 'code':
      return [value.code];
    case 'flag':
      return [String(value.isSet)];
    case 'json':
      return [typeof value.json === 'string' ? value.json : JSON.stringify(value.json), value.label];
    case 'types':
      return [
        value.types
          .map(
            ({ code, profiles, targets }) => code.name + bracketed(profiles, ' {', '}') + bracketed(targets, '(', ')'),
          )
          .join('\n'),
      ];
    case 'binding':
      return [value.binding.strength, value.binding.valueSet?.canonical, words(value.binding.description)];
    case 'slicing': {
      const { rules, isOrdered, discriminators, description } = value.slicing;
      const by = discriminators.map(({ type, path }) => `${type}:${path}`).join(', ');
      return [rules, `ordered=${isOrdered}`, by, words(description)];
    }
    case 'invariant':
      return [value.invariant.key, value.invariant.severity, words(value.invariant.human), value.invariant.expression];
    case 'obligation':
      return [
        value.obligation.codes.join(', '),
        value.obligation.actors.join(', '),
        words(value.obligation.documentation),
      ];
    case 'mapping':
      return [value.identity, value.map, value.comment];
  }
}

/** A profile as cells of text: the columns' names, then one line for each element of the snapshot. */
export function sheetOf(
  { elements }: ProfileDetails,
  titles: Readonly<Record<SheetColumn, string>>,
  language: Language,
): string[][] {
  const words = (prose: Prose | undefined): string | undefined => prose && inLanguage(prose, language).text;
  const cell = (element: ElementDetail, aspect: Aspect): string =>
    factsOf(element, aspect)
      .map(({ value }) => partsOf(value, words).filter(Boolean).join(' · '))
      .join('\n');
  const others = ASPECTS.filter((aspect) => aspect !== 'cardinality');
  const lines = elements.map((element) => [
    element.id,
    element.id.replace(/:[^.]*/g, ''),
    element.sliceName ?? '',
    ...cell(element, 'cardinality').split('..'),
    ...others.map((aspect) => cell(element, aspect)),
  ]);
  return [[...PLACE_COLUMNS, ...others].map((column) => titles[column]), ...lines];
}
