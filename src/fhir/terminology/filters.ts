import type { ValueSetComposeIncludeFilter } from 'fhir/r4';
import { wholeValueRegex } from '../formats/regex.ts';
import { IndexedCodeSystem, propertyTexts, type CodeSource, type IndexedConcept } from './code-system.ts';
import type { Concept } from './codes.ts';

export type ConceptFilter = (concept: Concept) => boolean;
type ValuesFilter = (values: readonly string[]) => boolean;

/** Properties that any code system has, declared or not. */
const IMPLICIT_PROPERTIES: Readonly<Record<string, (concept: IndexedConcept) => string[]>> = {
  display: ({ designations }) => designations.slice(0, 1).map(({ value }) => value),
  designation: ({ designations }) => designations.map(({ value }) => value),
  parent: ({ parents }) => [...parents].map(({ code }) => code),
  child: ({ children }) => [...children].map(({ code }) => code),
  inactive: ({ isInactive }) => [String(isInactive ?? false)],
  notSelectable: ({ isAbstract }) => [String(isAbstract ?? false)],
};

/** The concept and all that can be reached from it, even if the hierarchy loops. */
function reachable(start: IndexedConcept | undefined, way: 'parents' | 'children'): Set<IndexedConcept> {
  const reached = new Set(start ? [start] : []);
  for (const concept of reached) for (const next of concept[way]) reached.add(next);
  return reached;
}

/** The last two operators are R5's; guides use them with R4. */
function relatives(op: string, start: IndexedConcept | undefined): IndexedConcept[] | undefined {
  const below = (): IndexedConcept[] => [...reachable(start, 'children')];
  if (op === 'is-a' || op === 'is-not-a') return below();
  if (op === 'descendent-of') return below().slice(1);
  if (op === 'generalizes') return [...reachable(start, 'parents')];
  if (op === 'child-of') return [...(start?.children ?? [])];
  if (op === 'descendent-leaf') return below().filter((concept) => concept !== start && concept.children.size === 0);
  return undefined;
}

const COMPARISONS: Readonly<Record<string, (order: number) => boolean>> = {
  eq: (order) => order === 0,
  ne: (order) => order !== 0,
  gt: (order) => order > 0,
  sa: (order) => order > 0,
  ge: (order) => order >= 0,
  lt: (order) => order < 0,
  eb: (order) => order < 0,
  le: (order) => order <= 0,
};

/** Numbers and dates take the prefixes of search parameters: `lt2`, `ge2020-01`. */
function equalityFilter(
  { property, value }: ValueSetComposeIncludeFilter,
  source: CodeSource,
): ValuesFilter | undefined {
  const type = source.resource?.property?.find(({ code }) => code === property)?.type;
  if (type !== 'integer' && type !== 'decimal' && type !== 'dateTime') return (values) => values.includes(value);
  const [, prefix = 'eq', bound = ''] = /^([a-z]{2})?(.*)/.exec(value) ?? [];
  const holds = COMPARISONS[prefix];
  const order = (text: string): number => {
    if (type !== 'dateTime') return Number(text) - Number(bound);
    return text.startsWith(bound) ? 0 : Date.parse(text) - Date.parse(bound);
  };
  return holds && ((values) => values.some((text) => holds(order(text))));
}

function valuesFilter(filter: ValueSetComposeIncludeFilter, source: CodeSource): ValuesFilter | undefined {
  const { op, value } = filter;
  if (op === '=') return equalityFilter(filter, source);
  if (op === 'exists') return (values) => values.length > 0 === (value === 'true');
  if (op === 'regex') {
    const pattern = wholeValueRegex(value);
    return pattern && ((values) => values.some((text) => pattern.test(text)));
  }
  const codes =
    op === 'in' || op === 'not-in'
      ? value.split(',').map((code) => code.trim())
      : source instanceof IndexedCodeSystem && relatives(op, source.find(value))?.map(({ code }) => code);
  if (!codes) return undefined;
  const wanted = new Set(codes);
  const isNegated = op === 'not-in' || op === 'is-not-a';
  return (values) => values.some((text) => wanted.has(text)) !== isNegated;
}

function valuesOf(property: string, source: CodeSource): ((concept: Concept) => string[]) | undefined {
  if (property === 'concept' || property === 'code') return ({ code }) => [code];
  if (!(source instanceof IndexedCodeSystem)) return undefined;
  const meaning = source.properties.get(property) ?? property;
  const isUsed = (): boolean =>
    source.concepts().some(({ properties }) => properties.some(({ code }) => code === property));
  const stated = ({ properties }: IndexedConcept): string[] =>
    properties.filter(({ code }) => code === property).flatMap(propertyTexts);
  const implicit = Object.hasOwn(IMPLICIT_PROPERTIES, meaning) ? IMPLICIT_PROPERTIES[meaning] : undefined;
  const read = implicit ?? (source.properties.has(property) || isUsed() ? stated : undefined);
  if (!read) return undefined;
  return ({ code }) => {
    const concept = source.find(code);
    return concept ? read(concept) : [];
  };
}

/** Undefined when the filter means something that only the code system's own server knows. */
export function compileFilter(filter: ValueSetComposeIncludeFilter, source: CodeSource): ConceptFilter | undefined {
  if (typeof filter.value !== 'string') return undefined;
  const read = valuesOf(filter.property, source);
  const accepts = valuesFilter(filter, source);
  return read && accepts && ((concept) => accepts(read(concept)));
}
