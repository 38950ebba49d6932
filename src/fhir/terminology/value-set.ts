import type { Extension, ValueSet, ValueSetComposeInclude, ValueSetExpansionContains } from 'fhir/r4';
import { LIMITS } from '../limits.ts';
import { extensionOf } from '../packages/extensions.ts';
import { missing, unknown, unknownSet } from './codes.ts';
import type { CodeQuery, CodeSet, Listing, Membership, Missing } from './codes.ts';
import { expandedCodes, systemCodes, type Resolver } from './includes.ts';
import { activeOnly, difference, distinct, intersection, union } from './set-algebra.ts';

export const isUnclosed = (holder: { extension?: Extension[] } | undefined): boolean =>
  ['valueset-unclosed', 'valueset-toocostly'].some((name) => extensionOf(holder, name)?.valueBoolean);

const countOf = (entries: ValueSetExpansionContains[] = []): number =>
  entries.reduce((count, entry) => count + 1 + countOf(entry.contains), 0);

/** A page of an expansion, or one made with a text filter, says nothing of the codes that it lacks. */
function hasWholeExpansion({ expansion }: ValueSet): boolean {
  if (!expansion?.contains || isUnclosed(expansion) || expansion.offset) return false;
  const isCut = expansion.parameter?.some(({ name }) => name === 'filter' || name === 'limitedExpansion');
  return !isCut && (expansion.total ?? 0) <= countOf(expansion.contains);
}

function composedCodes(valueSet: ValueSet, resolver: Resolver): CodeSet | undefined {
  const { include, exclude, inactive } = valueSet.compose ?? {};
  if (!include?.length) return undefined;
  const imported = (canonical: string): CodeSet => ({
    test: (query) => resolver.valueSet(canonical).test(query),
    list: (search) => resolver.valueSet(canonical).list(search),
  });
  const part = (rule: ValueSetComposeInclude): CodeSet[] => {
    const own = rule.system === undefined ? [] : [systemCodes(rule, rule.system, valueSet, resolver)];
    const sets = [...own, ...(rule.valueSet ?? []).map(imported)];
    return sets.length > 0 ? [sets.reduce(intersection)] : [];
  };
  const included = union(include.flatMap(part));
  const kept = exclude?.length ? difference(included, union(exclude.flatMap(part))) : included;
  return inactive === false ? activeOnly(kept) : kept;
}

/** How many value sets are being evaluated, one inside the other. The engine is synchronous, so one count will do. */
let depth = 0;

/** A ValueSet resource: its definition, with its stored expansion for what the definition cannot settle. */
export class CompiledValueSet implements CodeSet {
  private readonly name: string;
  private readonly composed: CodeSet;
  private readonly expanded?: CodeSet;
  private readonly hasWholeExpansion: boolean;
  private readonly unclosed?: Missing;
  private isBusy = false;
  // Remembering the last answers keeps value sets that import the same one many times from taking exponential time.
  private lastTest?: { query: CodeQuery; membership: Membership };
  private lastList?: { search: string | undefined; listing: Listing };

  constructor(valueSet: ValueSet, resolver: Resolver) {
    this.name = valueSet.url ?? `#${valueSet.id}`;
    const partial = missing('value-set-partial', this.name);
    this.composed = composedCodes(valueSet, resolver) ?? unknownSet(partial);
    this.expanded = valueSet.expansion && expandedCodes(valueSet);
    this.hasWholeExpansion = hasWholeExpansion(valueSet);
    this.unclosed = isUnclosed(valueSet) || isUnclosed(valueSet.compose) ? partial : undefined;
  }

  test(query: CodeQuery): Membership {
    const last = this.lastTest;
    if (last?.query.code === query.code && last.query.system === query.system && last.query.version === query.version)
      return last.membership;
    return this.guarded(unknown, () => {
      const membership = this.evaluate(query);
      this.lastTest = { query, membership };
      return membership;
    });
  }

  list(search?: string): Listing {
    if (this.lastList && this.lastList.search === search) return this.lastList.listing;
    return this.guarded(
      (what) => unknownSet(what).list(),
      () => {
        const composed = this.composed.list(search);
        const stored = this.expanded?.list().concepts ?? [];
        const gaps = this.hasWholeExpansion ? [] : composed.missing;
        const listing = {
          concepts: stored.length > 0 ? distinct([...composed.concepts, ...stored]) : composed.concepts,
          missing: this.unclosed && gaps.length === 0 ? [this.unclosed] : gaps,
        };
        this.lastList = { search, listing };
        return listing;
      },
    );
  }

  private evaluate(query: CodeQuery): Membership {
    let membership = this.composed.test(query);
    if (membership.outcome !== 'in' && this.expanded) {
      const stored = this.expanded.test(query);
      if (stored.outcome === 'in' || this.hasWholeExpansion) membership = stored;
    }
    return this.unclosed && membership.outcome === 'out' ? unknown(this.unclosed) : membership;
  }

  private guarded<Result>(giveUp: (what: Missing) => Result, work: () => Result): Result {
    if (this.isBusy) return giveUp(missing('value-set-circular', this.name));
    if (depth >= LIMITS.nesting) return giveUp(missing('value-set-too-deep', this.name));
    this.isBusy = true;
    depth++;
    try {
      return work();
    } finally {
      this.isBusy = false;
      depth--;
    }
  }
}
