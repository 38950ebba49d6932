import type { LocalisedText } from '../fhir/issue.ts';
import { cached, memoised } from '../fhir/memo.ts';
import type { Artefact } from '../fhir/packages/artefacts.ts';
import type { Library } from '../fhir/packages/library.ts';
import { mapTogether } from '../fhir/pending.ts';
import { analyseNote, type NoteAnalysis } from '../notes/analyse.ts';
import type { NoteOptions } from '../notes/options.ts';
import { typedTerms, valueSetTerms, type ValueSetSummary } from '../notes/terms.ts';

/** A value set or a profile to choose. */
export interface Definition {
  readonly url: string;
  readonly packageId: string;
  readonly name: string;
  readonly title: LocalisedText;
}

export interface NoteRequest {
  readonly text: string;
  readonly terms: readonly string[];
  readonly valueSet: Definition | undefined;
  readonly options: NoteOptions;
}

export interface NoteReading extends NoteAnalysis {
  /** The text that the offsets are in, since the user may have typed on. */
  readonly text: string;
  readonly valueSet: ValueSetSummary | undefined;
}

const indexedValueSets = memoised((_: Library) => new Map<string, ReturnType<typeof valueSetTerms>>());

export function read({ text, terms, valueSet, options }: NoteRequest, library: Library): NoteReading {
  const coded =
    valueSet &&
    cached(indexedValueSets(library), `${valueSet.packageId} ${valueSet.url}`, () =>
      valueSetTerms(library, valueSet.url, library.package(valueSet.packageId)),
    );
  const indexes = [typedTerms(terms), ...(coded ? [coded.index] : [])];
  return { ...analyseNote(text, indexes, options), text, valueSet: coded?.summary };
}

/** From every loaded package, HL7's last. */
function definitions(library: Library, isWanted: (artefact: Artefact) => boolean): Definition[] {
  const packages = library.packages.toSorted(
    (left, right) => Number(left.origin === 'standard') - Number(right.origin === 'standard'),
  );
  return mapTogether(packages, ({ id: packageId }) =>
    library
      .index(packageId)
      .artefacts.filter(isWanted)
      .map(({ url, name, title }) => ({ url, packageId, name, title })),
  ).flat();
}

export const valueSets = (library: Library): Definition[] => definitions(library, ({ kind }) => kind === 'value-set');

/** The resource itself comes first. */
export const conditionProfiles = (library: Library): Definition[] =>
  ['resource', 'resource-profile'].flatMap((wanted) =>
    definitions(library, ({ kind, type, abstract }) => kind === wanted && type === 'Condition' && !abstract),
  );
