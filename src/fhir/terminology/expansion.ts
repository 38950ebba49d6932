import { memoised } from '../memo.ts';
import type { Concept, Listing, Missing } from './codes.ts';
import { displayOf, folded } from './displays.ts';

export interface ExpansionOptions {
  /** Words to find in the code or in any of its names, whatever their case and accents. */
  readonly filter?: string;
  readonly language?: string;
  readonly offset?: number;
  readonly count?: number;
  /** Also list abstract and inactive codes, which nobody should pick. */
  readonly includeUnselectable?: boolean;
}

export interface ExpandedCode {
  readonly system: string;
  readonly version?: string;
  readonly code: string;
  readonly display?: string;
  readonly definition?: string;
  readonly isAbstract?: boolean;
  readonly isInactive?: boolean;
}

/** Plain data: it can be posted from a worker. */
export interface Expansion {
  /** The page asked for: the best matches first, otherwise in the order of the definition. */
  readonly codes: readonly ExpandedCode[];
  /** How many known codes match, on all pages. */
  readonly total: number;
  /** False when the value set may hold codes that are not known here; `missing` says why. */
  readonly isComplete: boolean;
  readonly missing: readonly Missing[];
}

const searchTexts = memoised(({ code, designations }: Concept): string[] =>
  [code, ...designations.map(({ value }) => value)].map(folded),
);

function matching(concepts: readonly Concept[], filter: string): Concept[] {
  const phrase = folded(filter);
  const words = phrase.split(/\s+/);
  const rank = (concept: Concept): number => {
    const texts = searchTexts(concept);
    if (concept.code === filter) return 0;
    if (texts.includes(phrase)) return 1;
    return texts.some((text) => text.startsWith(phrase)) ? 2 : 3;
  };
  return concepts
    .filter((concept) => words.every((word) => searchTexts(concept).some((text) => text.includes(word))))
    .map((concept) => ({ concept, rank: rank(concept) }))
    .sort((left, right) => left.rank - right.rank)
    .map(({ concept }) => concept);
}

export function expansionOf({ concepts, missing }: Listing, options: ExpansionOptions): Expansion {
  const { language, offset = 0, count = Infinity, includeUnselectable } = options;
  const filter = options.filter?.trim();
  const offered = includeUnselectable ? concepts : concepts.filter((code) => !code.isAbstract && !code.isInactive);
  const matches = filter ? matching(offered, filter) : offered;
  const codes = matches.slice(offset, offset + count).map((concept): ExpandedCode => {
    const { system, version, code, definition, isAbstract, isInactive } = concept;
    return { system, version, code, display: displayOf(concept, language), definition, isAbstract, isInactive };
  });
  return { codes, total: matches.length, isComplete: missing.length === 0, missing };
}
