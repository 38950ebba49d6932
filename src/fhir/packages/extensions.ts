import type { Element, Extension } from 'fhir/r4';
import type { LocalisedText } from '../issue.ts';
import { CORE_STRUCTURES } from './canonical.ts';

interface Extensible {
  readonly extension?: readonly Extension[];
}

/** The extensions with that URL. A bare name stands for a core extension, or for a sub-extension. */
export function extensionsOf(holder: Extensible | undefined, name: string): Extension[] {
  return holder?.extension?.filter(({ url }) => url === name || url === CORE_STRUCTURES + name) ?? [];
}

export const extensionOf = (holder: Extensible | undefined, name: string): Extension | undefined =>
  extensionsOf(holder, name)[0];

/** The text that a primitive's `translation` extensions give for a language. */
export function translationOf(companion: Element | undefined, language: string): string | undefined {
  const translation = extensionsOf(companion, 'translation').find(
    (candidate) => extensionOf(candidate, 'lang')?.valueCode?.slice(0, 2).toLowerCase() === language,
  );
  const content = extensionOf(translation, 'content');
  return content?.valueString ?? content?.valueMarkdown;
}

/** A text with its translations. The text itself stands in for English, whatever its language. */
export function localised(text: string, companion: Element | undefined): LocalisedText {
  const english = translationOf(companion, 'en');
  return { en: english ?? text, fr: translationOf(companion, 'fr') ?? (english === undefined ? undefined : text) };
}
