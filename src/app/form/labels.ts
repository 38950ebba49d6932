import type { Naming, ShownCode } from '../../fhir/authoring/form/model.ts';
import { capitalised } from '../../fhir/json.ts';
import { folded } from '../../fhir/terminology/displays.ts';
import type { Language } from '../../messages/catalogue.ts';
import { codeNames, elementNames, typeNames, unitNames } from '../../messages/form-names.ts';

const MAX_LABEL_LENGTH = 48;
/** Its codes are short capitals that mean something else in each system, so they are named with it. */
const V3 = 'http://terminology.hl7.org/CodeSystem/v3-';

/** `birthDate` and `birth_date` read "Birth date"; capitals in a row stay. */
export function inWords(name: string): string {
  const words = name.replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3 $2$4').split(/[\s_]+|(?<![A-Z])-/);
  return capitalised(words.map((word) => (/^[A-Z][a-z]+$/.test(word) ? word.toLowerCase() : word)).join(' '));
}

export interface Wording {
  readonly label: string;
  readonly help: string | undefined;
}

/** An element's name is English: where French has no word for it, its short text in French is a better label. */
export function wordingOf({ name, title, short, isTranslated }: Naming, language: Language): Wording {
  const isShortALabel = language === 'fr' && isTranslated && short !== undefined && short.length <= MAX_LABEL_LENGTH;
  const known = elementNames[language].get(name);
  const isTitleForeign = isTranslated === false && known !== undefined && short?.startsWith(title ?? '');
  const label = (isTitleForeign ? known : title) ?? known ?? (isShortALabel ? short : inWords(name));
  return { label, help: short?.replace(/\.$/, '').toLowerCase() === label.toLowerCase() ? undefined : short };
}

export const typeLabel = (type: string, language: Language): string =>
  typeNames[language].get(type) ?? inWords(type.replace(/.*\//, ''));

let frenchLanguages: Intl.DisplayNames | undefined;

function languageInFrench(tag: string): string | undefined {
  frenchLanguages ??= new Intl.DisplayNames('fr', { type: 'language', fallback: 'none' });
  const name = /^[a-z]{2,3}(-[A-Z]{2})?$/.test(tag) ? frenchLanguages.of(tag) : undefined;
  return name && capitalised(name);
}

/** A name for an everyday unit, a language, or a code of HL7's, which has only English ones. It is shown, never written. */
export function codeName({ system, code = '' }: ShownCode, language: Language): string | undefined {
  if (system === 'http://unitsofmeasure.org') return unitNames[language].get(code);
  if (system === 'urn:ietf:bcp:47') return language === 'fr' ? languageInFrench(code) : undefined;
  if (system?.startsWith(V3)) return codeNames[language].get(`${system.slice(V3.length)}#${code}`);
  const isFhirs = /^http:\/\/(hl7\.org\/fhir\/(CodeSystem\/)?|terminology\.hl7\.org\/CodeSystem\/)[a-z-]+$/.test(
    system ?? '',
  );
  return isFhirs ? codeNames[language].get(code) : undefined;
}

/** The items whose texts have all the words, whatever the case and accents; a first text that starts so comes first. */
export function matching<Item>(
  items: readonly Item[],
  filter: string,
  textsOf: (item: Item) => (string | undefined)[],
): Item[] {
  const phrase = folded(filter.trim());
  const words = phrase.split(/\s+/);
  const rank = (item: Item): number => {
    const texts = textsOf(item).map((text) => folded(text ?? ''));
    if (!words.every((word) => texts.some((text) => text.includes(word)))) return -1;
    if (phrase === '' || texts.includes(phrase)) return 0;
    return texts[0]?.startsWith(phrase) ? 1 : texts[0]?.includes(phrase) ? 2 : 3;
  };
  return items
    .map((item) => ({ item, rank: rank(item) }))
    .filter((ranked) => ranked.rank >= 0)
    .sort((left, right) => left.rank - right.rank)
    .map(({ item }) => item);
}
