import type { ValueSet, ValueSetComposeInclude, ValueSetExpansionContains } from 'fhir/r4';
import { cached } from '../memo.ts';
import { versionMatches } from '../packages/canonical.ts';
import { designationsOf, type CodeSource } from './code-system.ts';
import { found, missing, OUT, unknown, unknownSet } from './codes.ts';
import type { CodeQuery, CodeSet, Concept, Membership } from './codes.ts';
import { compileFilter } from './filters.ts';
import { UCUM } from './ucum.ts';

/** Finds what a value set refers to, from where that value set is. */
export interface Resolver {
  codeSystem(url: string, version?: string): CodeSource | undefined;
  valueSet(canonical: string): CodeSet;
}

const isVersion = (wanted: string | undefined, { version }: CodeQuery): boolean =>
  wanted === undefined || version === undefined || versionMatches(wanted, version);

/** A listed code is in the set whether or not its code system is at hand. */
function listedCodes(include: ValueSetComposeInclude, system: string, owner: ValueSet, resolver: Resolver): CodeSet {
  const listed = new Map((include.concept ?? []).map((entry) => [entry.code, entry]));
  const byLowerCase = new Map([...listed.keys()].map((code) => [String(code).toLowerCase(), code]));
  const source = (): CodeSource | undefined => resolver.codeSystem(system, include.version);
  // The code system's names come first: they are the ones that any receiver accepts.
  const describe = (code: string, defined: Concept | undefined): Concept => {
    const designations = [...(defined?.designations ?? []), ...designationsOf(listed.get(code) ?? {}, owner.language)];
    const { version = include.version, definition, isAbstract, isInactive } = defined ?? {};
    return { system, version, code, definition, designations, isAbstract, isInactive };
  };
  const members = new Map<string, Membership>();
  // A grammar adds only names to a listed code, and may be heavy to load.
  const member = (code: string): Membership =>
    cached(members, code, () => found(describe(code, source()?.resource && source()?.test(code).concept)));
  let concepts: Concept[] | undefined;
  return {
    test({ code }) {
      if (listed.has(code)) return member(code);
      const other = byLowerCase.get(code.toLowerCase());
      return other !== undefined && source()?.test(code).concept?.code === other ? member(other) : OUT;
    },
    list() {
      const codes = [...listed.keys()].filter((code) => typeof code === 'string');
      concepts ??= codes.map((code) => describe(code, system === UCUM ? undefined : source()?.test(code).concept));
      return { concepts, missing: [] };
    },
  };
}

function filteredCodes({ filter = [] }: ValueSetComposeInclude, source: CodeSource): CodeSet {
  const compiled = filter.map((rule) => compileFilter(rule, source));
  const opaque = filter[compiled.indexOf(undefined)];
  const { gap } = source;
  const isPartial = gap !== undefined && source.resource !== undefined;
  const unsupported =
    opaque &&
    (isPartial ? gap : missing('filter-unsupported', source.url, `${opaque.property} ${opaque.op} ${opaque.value}`));
  const passes = (concept: Concept): boolean => compiled.every((accepts) => accepts?.(concept) ?? true);
  return {
    test({ code }) {
      const membership = source.test(code);
      if (!membership.concept) return membership;
      // A fragment may lack the link of the hierarchy that would let the code in.
      if (!passes(membership.concept)) return isPartial ? unknown(gap) : OUT;
      return unsupported ? unknown(unsupported) : membership;
    },
    list: (search) =>
      unsupported
        ? { concepts: [], missing: [unsupported] }
        : { concepts: source.concepts(search).filter(passes), missing: gap ? [gap] : [] },
  };
}

/** The codes that an `include` or `exclude` takes from its system. */
export function systemCodes(
  include: ValueSetComposeInclude,
  system: string,
  owner: ValueSet,
  resolver: Resolver,
): CodeSet {
  const listed = include.concept?.length ? listedCodes(include, system, owner, resolver) : undefined;
  const byVersion = new Map<string | undefined, CodeSet>();
  const codesIn = (version: string | undefined): CodeSet =>
    listed ??
    cached(byVersion, version, () => {
      const source = resolver.codeSystem(system, version);
      return source ? filteredCodes(include, source) : unknownSet(missing('code-system-unavailable', system));
    });
  return {
    test: (query) =>
      (query.system ?? system) === system && isVersion(include.version, query)
        ? codesIn(include.version ?? query.version).test(query)
        : OUT,
    list: (search) => codesIn(include.version).list(search),
  };
}

const flattened = (entries: ValueSetExpansionContains[] = []): ValueSetExpansionContains[] =>
  entries.flatMap((entry) => [entry, ...flattened(entry.contains)]);

/** The codes of a value set's stored expansion. */
export function expandedCodes({ expansion, language }: ValueSet): CodeSet {
  const concepts = flattened(expansion?.contains).flatMap((entry): Concept[] => {
    const { system = '', version, code, abstract: isAbstract, inactive: isInactive } = entry;
    if (typeof code !== 'string') return [];
    return [{ system, version, code, designations: designationsOf(entry, language), isAbstract, isInactive }];
  });
  const byCode = new Map<string, Concept[]>();
  for (const concept of concepts) cached(byCode, concept.code, () => []).push(concept);
  return {
    test(query) {
      const concept = byCode
        .get(query.code)
        ?.find(({ system, version }) => (query.system ?? system) === system && isVersion(version, query));
      return concept ? found(concept) : OUT;
    },
    list: () => ({ concepts, missing: [] }),
  };
}
