import { onDemand } from '../pending.ts';
import type { CodeSource } from './code-system.ts';
import { found, missing, OUT, type Concept, type Designation } from './codes.ts';
import { canonicalLanguageTag, commonLanguages } from './language-tags.ts';
import { isValidUnit, knownUnits, UCUM, unitName } from './ucum.ts';

export const LANGUAGES = 'urn:ietf:bcp:47';
export const MEDIA_TYPES = 'urn:ietf:bcp:13';
export const COUNTRIES = 'urn:iso:std:iso:3166';
export const CURRENCIES = 'urn:iso:std:iso:4217';

interface Grammar {
  /** The code in its usual case, if it is valid. */
  accept(code: string): string | undefined;
  /** Every code, or with `isOpen` the usual ones. */
  codes(): Iterable<string>;
  names(code: string): Designation[];
  readonly isOpen?: boolean;
}

function builtIn(system: string, grammar: Grammar): [string, CodeSource] {
  // Naming a code starts ICU, which costs more than a whole validation: do it only when asked.
  const conceptOf = (code: string): Concept => {
    let names: Designation[] | undefined;
    return {
      system,
      code,
      get designations() {
        return (names ??= grammar.names(code));
      },
    };
  };
  let listed: Concept[] | undefined;
  const source: CodeSource = {
    url: system,
    gap: grammar.isOpen ? missing('code-system-unlistable', system) : undefined,
    test(code) {
      const accepted = grammar.accept(code);
      return accepted === undefined ? OUT : found(conceptOf(accepted));
    },
    concepts(search) {
      listed ??= [...grammar.codes()].map(conceptOf);
      const typed = search === undefined ? undefined : source.test(search).concept;
      return typed && !listed.some(({ code }) => code === typed.code) ? [typed, ...listed] : listed;
    },
  };
  return [system, source];
}

function intlNames(type: 'language' | 'region' | 'currency'): (code: string) => Designation[] {
  const namers = onDemand(() =>
    ['en', 'fr'].map((language) => ({ language, namer: new Intl.DisplayNames(language, { type, fallback: 'none' }) })),
  );
  return (code) =>
    namers().flatMap(({ language, namer }) => {
      try {
        const value = namer.of(code);
        return value === undefined ? [] : [{ language, value }];
      } catch {
        // Intl refuses some valid tags, such as private ones. They have no name.
        return [];
      }
    });
}

/** The two-letter code for each two-letter, three-letter and numeric one. */
const countries = onDemand(async () => {
  const { iso31661 } = await import('iso-3166/1.js');
  const forms = ['alpha2', 'alpha3', 'numeric'] as const;
  return new Map(forms.flatMap((form) => iso31661.map((country) => [country[form], country.alpha2] as const)));
});
const regionNames = intlNames('region');
const currencyNames = intlNames('currency');

const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const MEDIA_TYPE = new RegExp(`^[A-Za-z0-9][\\w!#$&^.+-]*/${TOKEN}(\\s*;\\s*${TOKEN}=("[^"]*"|[^;"]*[^\\s;"]))*$`);
const USUAL_MEDIA_TYPES = {
  text: ['plain', 'html', 'csv', 'markdown', 'xml'],
  application: ['pdf', 'json', 'xml', 'fhir+json', 'fhir+xml', 'dicom', 'zip', 'octet-stream'],
  image: ['png', 'jpeg', 'gif', 'tiff', 'svg+xml'],
  audio: ['mpeg'],
  video: ['mp4'],
};

/** The code systems that a grammar or a public list defines, and no FHIR package holds. */
export const BUILT_IN_SYSTEMS: ReadonlyMap<string, CodeSource> = new Map([
  builtIn(UCUM, {
    accept: (code) => (isValidUnit(code) ? code : undefined),
    codes: knownUnits,
    names: (code) => [{ language: 'en', value: unitName(code) ?? code }],
    isOpen: true,
  }),
  builtIn(LANGUAGES, {
    accept: canonicalLanguageTag,
    codes: commonLanguages,
    names: intlNames('language'),
    isOpen: true,
  }),
  builtIn(MEDIA_TYPES, {
    // R4 also allows its three short names of formats wherever it binds media types.
    accept: (code) => (MEDIA_TYPE.test(code) || /^(xml|json|ttl)$/.test(code) ? code : undefined),
    codes: () => Object.entries(USUAL_MEDIA_TYPES).flatMap(([type, names]) => names.map((name) => `${type}/${name}`)),
    names: () => [],
    isOpen: true,
  }),
  builtIn(COUNTRIES, {
    accept: (code) => (countries().has(code) ? code : undefined),
    codes: () => countries().keys(),
    names: (code) => regionNames(countries().get(code) ?? code),
  }),
  builtIn(CURRENCIES, {
    accept: (code) => (/^[A-Z]{3}$/.test(code) && currencyNames(code).length > 0 ? code : undefined),
    codes: () => Intl.supportedValuesOf('currency'),
    names: currencyNames,
  }),
]);
