import type { CodeSystem, ValueSet, ValueSetComposeInclude } from 'fhir/r4';
import { proseOf, type Prose } from '../elements/prose.ts';
import { versioned } from '../packages/canonical.ts';
import type { Library } from '../packages/library.ts';
import type { Located } from '../packages/package.ts';
import { mapTogether } from '../pending.ts';
import { BUILT_IN_SYSTEMS } from '../terminology/built-in.ts';
import { IndexedCodeSystem, propertyTexts, type IndexedConcept } from '../terminology/code-system.ts';
import type { Concept, Missing } from '../terminology/codes.ts';
import { expansionOf, type ExpandedCode, type ExpansionOptions } from '../terminology/expansion.ts';
import { terminologyOf } from '../terminology/terminology.ts';
import { absentAt, headerOf, locate, type Absent, type Header } from './header.ts';
import { exactLinker, locatedLink, supplierOf, type Address, type Link, type Linker } from './links.ts';

export type TerminologyType = 'ValueSet' | 'CodeSystem';

/** One `include` or `exclude` of a value set. */
export interface ComposeRule {
  readonly isExclusion: boolean;
  readonly system?: { readonly url: string; readonly version?: string; readonly link?: Link };
  readonly listed: number;
  readonly filters: readonly string[];
  readonly valueSets: readonly Link[];
}

export interface TerminologyView {
  readonly header: Header;
  readonly rules: readonly ComposeRule[];
  /** For a code system. */
  readonly content?: CodeSystem['content'];
  readonly isCaseSensitive?: boolean;
  readonly supplements?: Link;
  /** The value sets of its guide that draw on a code system. */
  readonly valueSets: readonly Link[];
}

export interface CodeLine extends Omit<ExpandedCode, 'definition'> {
  readonly definition?: Prose;
  readonly otherNames: readonly { readonly value: string; readonly language?: string }[];
  readonly properties: readonly string[];
  /** In the hierarchy of its code system, when the whole of it is listed. */
  readonly depth: number;
}

export interface CodePage {
  readonly codes: readonly CodeLine[];
  readonly total: number;
  /** Why there may be more codes, with the package that would supply them. */
  readonly gaps: readonly { readonly why: Missing; readonly package?: string }[];
}

function ruleOf(rule: ValueSetComposeInclude, isExclusion: boolean, link: Linker): ComposeRule {
  const { system: url, version, concept = [], filter = [], valueSet = [] } = rule;
  const target = url === undefined ? undefined : link('CodeSystem', version ? `${url}|${version}` : url);
  // A system that Calque knows by its grammar has no page, and is not missing.
  const hasPage = url !== undefined && !(target?.missing && BUILT_IN_SYSTEMS.has(url));
  return {
    isExclusion,
    system: url === undefined ? undefined : { url, version, link: hasPage ? target : undefined },
    listed: concept.length,
    filters: filter.map(({ property, op, value }) => `${property} ${op} ${value}`),
    valueSets: valueSet.map((canonical) => link('ValueSet', canonical)),
  };
}

function valueSetsOn(library: Library, { resource, package: from }: Located<CodeSystem>): Link[] {
  // HL7's packages have thousands, each in its own chunk.
  const listed = from.origin === 'standard' ? [] : library.index(from.id).artefacts;
  const urls = listed.filter(({ kind }) => kind === 'value-set').map(({ url }) => url);
  return mapTogether(new Set([...urls, resource.valueSet ?? '']), (url) => library.resolve('ValueSet', url, from) ?? [])
    .flat()
    .filter((valueSet) => valueSet.resource.compose?.include?.some(({ system }) => system === resource.url))
    .map((valueSet) => locatedLink('ValueSet', valueSet));
}

export function terminologyView(library: Library, type: TerminologyType, address: Address): TerminologyView | Absent {
  const located = locate(library, type, address);
  if (!located) return absentAt(library, type, address);
  const { resource } = located;
  const header = headerOf(library, located);
  const link = exactLinker(library, located.package);
  if (resource.resourceType === 'CodeSystem') {
    const { content, caseSensitive, supplements } = resource;
    return {
      ...{ header, rules: [], content, isCaseSensitive: caseSensitive },
      supplements: supplements === undefined ? undefined : link('CodeSystem', supplements),
      valueSets: valueSetsOn(library, { ...located, resource }),
    };
  }
  const { include = [], exclude = [] } = resource.compose ?? {};
  const rules = mapTogether([...include, ...exclude], (rule) => ruleOf(rule, exclude.includes(rule), link));
  return { header, rules, valueSets: [] };
}

/** Each concept under its first parent, with its depth. */
function inHierarchy(concepts: readonly IndexedConcept[]): Map<IndexedConcept, number> {
  const depths = new Map<IndexedConcept, number>();
  // Concepts in a cycle have no root: the second pass finds them.
  const stack = [...concepts.filter(({ parents }) => parents.size === 0), ...concepts]
    .map((concept): [IndexedConcept, number] => [concept, 0])
    .reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [concept, depth] = next;
    if (depths.has(concept)) continue;
    depths.set(concept, depth);
    for (const child of [...concept.children].reverse()) stack.push([child, depth + 1]);
  }
  return depths;
}

const lineOf = (code: ExpandedCode, concept?: Concept): CodeLine => ({
  ...code,
  definition: code.definition === code.display ? undefined : proseOf(code.definition),
  otherNames: [...new Map(concept?.designations.map((name) => [name.value, name])).values()].filter(
    ({ value }) => value !== code.display,
  ),
  properties: [],
  depth: 0,
});

function systemCodes(
  library: Library,
  { resource, package: from }: Located<CodeSystem>,
  options: ExpansionOptions,
): CodePage {
  // The library's own index has the supplements, but a built-in system stands in for some resources.
  const known = terminologyOf(library).codeSystem(resource.url ?? '', resource.version, from);
  const system =
    known instanceof IndexedCodeSystem && known.resource === resource ? known : new IndexedCodeSystem(resource);
  const depths = inHierarchy(system.concepts());
  const { codes, total } = expansionOf({ concepts: [...depths.keys()], missing: [] }, options);
  const lines = codes.map((code) => {
    const concept = system.find(code.code);
    const properties = concept?.properties.map((property) => `${property.code} = ${propertyTexts(property)[0]}`) ?? [];
    return { ...lineOf(code, concept), properties, depth: (!options.filter && concept && depths.get(concept)) || 0 };
  });
  return { codes: lines, total, gaps: [] };
}

function valueSetCodes(
  library: Library,
  { resource, package: from }: Located<ValueSet>,
  options: ExpansionOptions,
): CodePage {
  const { codes, total, missing } = terminologyOf(library).expand(versioned(resource), { ...options, from });
  const gaps = [...new Map(missing.map((why) => [JSON.stringify(why), why])).values()].map((why) => ({
    why,
    package: supplierOf(library, why.canonical, from)?.package,
  }));
  return { codes: codes.map((code) => lineOf(code)), total, gaps };
}

/** The first codes that match a text, abstract and inactive ones included. */
export function codesAt(library: Library, type: TerminologyType, address: Address, wanted: ExpansionOptions): CodePage {
  const located = locate(library, type, address);
  const options = { ...wanted, filter: wanted.filter?.trim(), includeUnselectable: true };
  if (!located) return { codes: [], total: 0, gaps: [] };
  const { resource } = located;
  return resource.resourceType === 'CodeSystem'
    ? systemCodes(library, { ...located, resource }, options)
    : valueSetCodes(library, { ...located, resource }, options);
}
