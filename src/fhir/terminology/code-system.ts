import type { CodeSystem, CodeSystemConcept, CodeSystemConceptProperty, Element } from 'fhir/r4';
import { choiceOf, isRecord } from '../json.ts';
import { cached } from '../memo.ts';
import { extensionOf, extensionsOf } from '../packages/extensions.ts';
import { found, missing, OUT, unknown } from './codes.ts';
import type { Concept, Designation, Membership, Missing } from './codes.ts';

export const CONCEPT_PROPERTIES = 'http://hl7.org/fhir/concept-properties#';

/** Two tables of HL7 v2 have entries, such as `NNxxx`, that stand for a family of codes. */
const CODE_TEMPLATES = new Map([
  ['http://terminology.hl7.org/CodeSystem/v2-0203', /^NN[A-Z]{2,3}$/],
  ['http://terminology.hl7.org/CodeSystem/v2-0396', /^((HL7|IBT|ISO|X12De?)\d{4}|99\w{3})$/],
]);

/** What value sets need of a code system, whether a resource or a grammar defines it. */
export interface CodeSource {
  readonly url: string;
  readonly version?: string;
  /** Absent for the systems that Calque knows without a resource. */
  readonly resource?: CodeSystem;
  /** Why `concepts` does not give every code. */
  readonly gap?: Missing;
  test(code: string): Membership;
  concepts(search?: string): readonly Concept[];
}

export interface IndexedConcept extends Concept {
  readonly designations: Designation[];
  readonly parents: Set<IndexedConcept>;
  readonly children: Set<IndexedConcept>;
  readonly properties: CodeSystemConceptProperty[];
  isAbstract?: boolean;
  isInactive?: boolean;
}

interface Named {
  readonly display?: string;
  readonly _display?: Element;
  readonly designation?: readonly { language?: string; value: string }[];
}

/** The display, in the language of its resource, then its translations and the designations. */
export function designationsOf({ display, _display, designation = [] }: Named, language?: string): Designation[] {
  const translations = extensionsOf(_display, 'translation').map((translation) => ({
    language: extensionOf(translation, 'lang')?.valueCode,
    value: extensionOf(translation, 'content')?.valueString,
  }));
  return [{ language, value: display }, ...translations, ...designation].flatMap((name) =>
    typeof name.value === 'string' ? [{ value: name.value, language: name.language ?? language }] : [],
  );
}

/** The ways in which a filter may write a property's value: one, except for a Coding. */
export function propertyTexts(property: CodeSystemConceptProperty): [string, ...string[]] {
  const value = choiceOf(property, 'value')?.value;
  if (!isRecord(value)) return [String(value)];
  return [String(value.code), `${value.system}#${value.code}`, `${value.system}|${value.code}`];
}

export const oidsOf = ({ identifier }: CodeSystem): string[] =>
  Array.isArray(identifier)
    ? identifier.flatMap(({ value, use }) => (use !== 'old' && value?.startsWith('urn:oid:') ? [value] : []))
    : [];

/** A CodeSystem resource with its supplements, indexed by code. */
export class IndexedCodeSystem implements CodeSource {
  readonly url: string;
  readonly version?: string;
  readonly resource: CodeSystem;
  readonly gap?: Missing;
  /** The meaning of each declared property: the name of the standard one that it is, or else its code. */
  readonly properties = new Map<string, string>();
  private readonly byCode = new Map<string, IndexedConcept>();
  private readonly byLowerCase?: Map<string, IndexedConcept>;

  /** `standsInFor` is a version that is not loaded: this one shows that a code exists, never that it does not. */
  constructor(resource: CodeSystem, supplements: readonly CodeSystem[] = [], standsInFor?: string) {
    this.resource = resource;
    this.url = resource.url ?? '';
    this.version = resource.version;
    if (resource.caseSensitive !== true) this.byLowerCase = new Map();
    if (standsInFor) this.gap = missing('code-system-unavailable', `${this.url}|${standsInFor}`);
    else if (resource.content !== 'complete')
      this.gap = missing(resource.concept?.length ? 'code-system-partial' : 'code-system-unavailable', this.url);
    for (const { code, uri } of [resource, ...supplements].flatMap(({ property }) => property ?? [])) {
      this.properties.set(code, uri?.startsWith(CONCEPT_PROPERTIES) ? uri.slice(CONCEPT_PROPERTIES.length) : code);
    }
    this.add(resource.concept, resource);
    for (const supplement of supplements) this.add(supplement.concept, supplement);
    for (const concept of this.byCode.values()) this.readProperties(concept);
  }

  find(code: string): IndexedConcept | undefined {
    // A code system that does not say whether case matters accepts any, as the specification advises.
    return this.byCode.get(code) ?? this.byLowerCase?.get(code.toLowerCase());
  }

  test(code: string): Membership {
    const concept = this.find(code);
    if (concept) return found(concept);
    if (CODE_TEMPLATES.get(this.url)?.test(code)) return found({ system: this.url, code, designations: [] });
    return this.gap ? unknown(this.gap) : OUT;
  }

  concepts(): IndexedConcept[] {
    return [...this.byCode.values()];
  }

  private add(definitions: CodeSystemConcept[] | undefined, owner: CodeSystem, parent?: IndexedConcept): void {
    for (const definition of definitions ?? []) {
      if (typeof definition.code !== 'string') continue;
      // A supplement adds to the concepts of its code system, and defines none.
      const concept = owner === this.resource ? this.define(definition, parent) : this.find(definition.code);
      concept?.designations.push(...designationsOf(definition, owner.language));
      concept?.properties.push(...(definition.property ?? []));
      this.add(definition.concept, owner, concept);
    }
  }

  private define({ code, definition }: CodeSystemConcept, parent?: IndexedConcept): IndexedConcept {
    const concept = cached(this.byCode, code, () => ({
      system: this.url,
      version: this.version,
      code,
      definition,
      designations: [],
      parents: new Set<IndexedConcept>(),
      children: new Set<IndexedConcept>(),
      properties: [],
    }));
    this.byLowerCase?.set(code.toLowerCase(), concept);
    link(parent, concept);
    return concept;
  }

  private readProperties(concept: IndexedConcept): void {
    for (const property of concept.properties) {
      const meaning = this.properties.get(property.code) ?? property.code;
      const [value] = propertyTexts(property);
      if (meaning === 'parent' || meaning === 'subsumedBy') link(this.find(value), concept);
      else if (meaning === 'child') link(concept, this.find(value));
      else if (meaning === 'notSelectable' || meaning === 'abstract') concept.isAbstract ||= value === 'true';
      else if (meaning === 'inactive') concept.isInactive ||= value === 'true';
      else if (meaning === 'status') concept.isInactive ||= value === 'retired' || value === 'inactive';
    }
  }
}

function link(parent: IndexedConcept | undefined, child: IndexedConcept | undefined): void {
  if (!parent || !child) return;
  parent.children.add(child);
  child.parents.add(parent);
}
