import { mapTogether } from '../pending.ts';
import { OUT, type CodeSet, type Concept, type Listing, type Membership, type Missing } from './codes.ts';

export function distinct(concepts: readonly Concept[]): Concept[] {
  const seen = new Set<string>();
  return concepts.filter(({ system, code }) => seen.size < seen.add(`${system}|${code}`).size);
}

export const distinctGaps = (gaps: readonly Missing[]): Missing[] => [
  ...new Map(gaps.map((gap) => [`${gap.code} ${gap.canonical}`, gap])).values(),
];

export function union(sets: readonly CodeSet[]): CodeSet {
  return {
    test(query) {
      let result = OUT;
      for (const set of sets) {
        const membership = set.test(query);
        if (membership.outcome === 'in') return membership;
        if (result.outcome === 'out') result = membership;
      }
      return result;
    },
    list(search) {
      const listings = mapTogether(sets, (set) => set.list(search));
      return {
        concepts: distinct(listings.flatMap(({ concepts }) => concepts)),
        missing: distinctGaps(listings.flatMap(({ missing }) => missing)),
      };
    },
  };
}

/** The codes of `set` for which `other` gives the outcome `wanted`. */
function restricted(set: CodeSet, other: CodeSet, wanted: 'in' | 'out'): CodeSet {
  return {
    test(query): Membership {
      const membership = set.test(query);
      if (membership.outcome === 'out') return membership;
      const second = other.test({ ...query, system: query.system ?? membership.concept?.system });
      if (second.outcome === wanted) return membership;
      return second.outcome === 'unknown' ? second : OUT;
    },
    list(search): Listing {
      const listing = set.list(search);
      const gaps = [...listing.missing];
      const concepts = listing.concepts.filter(({ system, code }) => {
        const { outcome, missing } = other.test({ system, code });
        if (missing) gaps.push(missing);
        return outcome === wanted;
      });
      return { concepts, missing: distinctGaps(gaps) };
    },
  };
}

export const intersection = (left: CodeSet, right: CodeSet): CodeSet => restricted(left, right, 'in');
export const difference = (left: CodeSet, right: CodeSet): CodeSet => restricted(left, right, 'out');

export const activeOnly = (set: CodeSet): CodeSet => ({
  test(query) {
    const membership = set.test(query);
    return membership.concept?.isInactive ? OUT : membership;
  },
  list(search) {
    const { concepts, missing } = set.list(search);
    return { concepts: concepts.filter(({ isInactive }) => !isInactive), missing };
  },
});
