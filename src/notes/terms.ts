import type { Library } from '../fhir/packages/library.ts';
import type { PackageInfo } from '../fhir/packages/package.ts';
import { terminologyOf } from '../fhir/terminology/terminology.ts';
import { PhraseIndex } from './text/phrases.ts';

export interface TermCoding {
  readonly system: string;
  readonly code: string;
  readonly display?: string;
}

export interface Term {
  readonly name: string;
  /** A typed term has none. */
  readonly coding?: TermCoding;
}

export type TermIndex = PhraseIndex<Term>;

const indexTerms = (terms: readonly Term[]): TermIndex => new PhraseIndex(terms, ({ name }) => name);

export const typedTerms = (names: readonly string[]): TermIndex => indexTerms(names.map((name) => ({ name })));

export interface ValueSetSummary {
  readonly codeCount: number;
  readonly isComplete: boolean;
}

/** Every display and designation of the selectable codes that are known. May throw `Pending`. */
export function valueSetTerms(
  library: Library,
  url: string,
  from?: PackageInfo,
): { index: TermIndex; summary: ValueSetSummary } {
  const terminology = terminologyOf(library);
  const { codes, isComplete } = terminology.expand(url, { from, language: 'fr' });
  const terms = codes.flatMap(({ system, version, code, display }) => {
    const inValueSet = terminology.contains(url, { system, version, code }, from).concept?.designations ?? [];
    const inCodeSystem = terminology.lookup(system, code, version, from).concept?.designations ?? [];
    const names = [...inValueSet, ...inCodeSystem];
    const coding = { system, code, display };
    return [...new Set(names.map(({ value }) => value))].map((name) => ({ name, coding }));
  });
  return { index: indexTerms(terms), summary: { codeCount: codes.length, isComplete } };
}
