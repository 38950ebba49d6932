import type { LocalisedText } from '../../fhir/issue.ts';
import { cached, memoised } from '../../fhir/memo.ts';
import type { Artefact, ArtefactKind, ExampleSummary } from '../../fhir/packages/artefacts.ts';
import type { Library } from '../../fhir/packages/library.ts';
import { CORE_PACKAGE, type PackageInfo } from '../../fhir/packages/package.ts';
import { mapTogether, settle } from '../../fhir/pending.ts';
import { artefactText, exampleText } from './artefact-text.ts';
import { haystack, matchScore, termsOf, type Haystack } from './text-match.ts';

export type SearchHit = { readonly packageId: string } & (
  | { readonly kind: 'artefact'; readonly artefact: Artefact }
  | { readonly kind: 'element'; readonly artefact: Artefact; readonly elementId: string; readonly short: LocalisedText }
  | { readonly kind: 'example'; readonly example: ExampleSummary }
);

export interface SearchResults {
  readonly groups: readonly {
    readonly kind: SearchHit['kind'];
    readonly hits: readonly SearchHit[];
    readonly total: number;
  }[];
  /** The packages whose index could not be fetched. */
  readonly unsearched: readonly string[];
}

interface Entry {
  readonly hit: SearchHit;
  readonly text: Haystack;
  readonly bonus: number;
}

const KIND_BONUS: Partial<Record<ArtefactKind, number>> = {
  'resource-profile': 2,
  resource: 2.5,
  'data-type': 2,
  'data-type-profile': 2,
  'logical-model': 1,
  extension: 0.5,
};
const GUIDE_BONUS = 2.5;

function entriesOf(library: Library, { id: packageId, origin }: PackageInfo): Entry[] {
  // Both are asked for before either is waited for.
  mapTogether([() => library.index(packageId), () => library.elementTexts(packageId)], (load) => load());
  const { artefacts, examples } = library.index(packageId);
  const bonus = origin === 'standard' ? 0 : GUIDE_BONUS;
  const bonusOf = ({ kind }: Artefact): number => bonus + (KIND_BONUS[kind] ?? 0);
  const byUrl = new Map(artefacts.map((artefact) => [artefact.url, artefact]));

  const entries: Entry[] = [];
  for (const artefact of artefacts) {
    if (artefact.kind === 'other') continue;
    entries.push({
      hit: { kind: 'artefact', packageId, artefact },
      text: artefactText(artefact),
      bonus: bonusOf(artefact),
    });
  }
  for (const { url, elements } of library.elementTexts(packageId)) {
    const artefact = byUrl.get(url);
    for (const [elementId, en, fr] of elements) {
      if (!artefact || !elementId.includes('.')) continue;
      entries.push({
        hit: { kind: 'element', packageId, artefact, elementId, short: { en, fr: fr || undefined } },
        text: haystack([elementId, elementId.split(/[.:]/).at(-1), en, fr], [artefact.name]),
        bonus: bonusOf(artefact),
      });
    }
  }
  for (const example of examples)
    entries.push({ hit: { kind: 'example', packageId, example }, text: exampleText(example), bonus });
  return entries;
}

const entriesByPackage = memoised<Library, Map<string, Entry[]>>(() => new Map());

function best(entries: readonly Entry[], terms: readonly string[]): SearchHit[] {
  const scored = [];
  for (const entry of entries) {
    const score = matchScore(entry.text, terms);
    if (score > 0) scored.push({ entry, score: score + entry.bonus });
  }
  return scored
    .sort((left, right) => right.score - left.score || left.entry.text.names.length - right.entry.text.names.length)
    .map(({ entry }) => entry.hit);
}

/** R4 has its own copy of thousands of definitions that HL7's other packages now maintain. */
function withoutSuperseded(hits: readonly SearchHit[], library: Library): SearchHit[] {
  const standard = new Set(library.packages.filter(({ origin }) => origin === 'standard').map(({ id }) => id));
  const isCore = ({ packageId }: SearchHit): boolean => packageId.startsWith(`${CORE_PACKAGE}#`);
  const elsewhere = new Set(
    hits.flatMap((hit) =>
      hit.kind !== 'example' && standard.has(hit.packageId) && !isCore(hit) ? hit.artefact.url : [],
    ),
  );
  return hits.filter((hit) => hit.kind === 'example' || !isCore(hit) || !elsewhere.has(hit.artefact.url));
}

/** The best `limit` definitions, elements and examples that hold every word of the query, in either language. */
export async function searchLibrary(library: Library, query: string, limit: number): Promise<SearchResults> {
  const unsearched: string[] = [];
  const load = (info: PackageInfo): Promise<Entry[]> =>
    settle(() => cached(entriesByPackage(library), info.id, () => entriesOf(library, info))).catch(() => {
      unsearched.push(info.id);
      return [];
    });
  const ranked = best((await Promise.all(library.packages.map(load))).flat(), termsOf(query));
  const found = withoutSuperseded(ranked, library);
  // In the order of their best hits, so that the first line is the best of all.
  const groups = [...new Set(found.map(({ kind }) => kind))].map((kind) => {
    const hits = found.filter((hit) => hit.kind === kind);
    return { kind, hits: hits.slice(0, limit), total: hits.length };
  });
  return { groups, unsearched };
}
