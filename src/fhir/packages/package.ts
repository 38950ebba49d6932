import type { FhirResource } from 'fhir/r4';
import type { LocalisedText, Message } from '../issue.ts';

export const CANONICAL_TYPES = [
  'StructureDefinition',
  'ValueSet',
  'CodeSystem',
  'ConceptMap',
  'SearchParameter',
  'OperationDefinition',
  'Questionnaire',
  'ImplementationGuide',
  'CapabilityStatement',
] as const;
export type CanonicalType = (typeof CANONICAL_TYPES)[number];

/** A definition, which others refer to by its canonical URL. */
export type CanonicalResource = Extract<FhirResource, { resourceType: CanonicalType }>;
export type ResourceOf<Type extends CanonicalType> = Extract<CanonicalResource, { resourceType: Type }>;

/** What Calque's own guides add to a package.json. */
export interface GuideAnnotations {
  readonly title?: LocalisedText;
  readonly description?: LocalisedText;
  readonly publisher?: string;
  /** Defects of the published profiles, by StructureDefinition id. */
  readonly notes?: Readonly<Record<string, readonly (LocalisedText & { readonly element?: string })[]>>;
  /** For each canonical that is not bundled, its type and the package that would supply it. */
  readonly suppliers?: Readonly<Record<string, { readonly type: string; readonly package?: string }>>;
}

export interface PackageManifest {
  readonly name: string;
  readonly version: string;
  readonly title?: string;
  readonly description?: string;
  readonly canonical?: string;
  /** The publisher's page. */
  readonly url?: string;
  readonly license?: string;
  readonly fhirVersions?: readonly string[];
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly calque?: GuideAnnotations;
}

/** `standard`: HL7's own, bundled. `restated`: Calque's restatement of a guide. `imported`: the user's. */
export type PackageOrigin = 'standard' | 'restated' | 'imported';

export interface PackageInfo extends PackageManifest {
  /** `name#version`. */
  readonly id: string;
  readonly origin: PackageOrigin;
}

/** An example keeps its text, so that it opens in the editor as its author wrote it. */
export interface PackageExample {
  /** Its path in the package, which identifies it. */
  readonly path: string;
  readonly text: string;
}

/** A package as read from an archive, a folder or loose files. Plain data: it can be stored and posted. */
export interface PackageContents {
  readonly manifest: PackageManifest;
  readonly resources: readonly CanonicalResource[];
  readonly examples: readonly PackageExample[];
  /** Files that were skipped or mended. */
  readonly problems: readonly { readonly path: string; readonly what: Message }[];
}

/** A resource and the package that holds it, from which its own references are resolved. */
export interface Located<Resource> {
  readonly resource: Resource;
  readonly package: PackageInfo;
}

export const CORE_PACKAGE = 'hl7.fhir.r4.core';

export const packageIdOf = ({ name, version }: PackageManifest): string => `${name}#${version}`;
