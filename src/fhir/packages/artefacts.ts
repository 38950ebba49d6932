import type { StructureDefinition } from 'fhir/r4';
import { formatOf } from '../formats/decode.ts';
import type { LocalisedText } from '../issue.ts';
import { asList, isRecord } from '../json.ts';
import { localised } from './extensions.ts';
import type { CanonicalResource, CanonicalType, PackageContents, PackageExample } from './package.ts';

export type ArtefactKind =
  | 'resource-profile'
  | 'data-type-profile'
  | 'extension'
  | 'logical-model'
  | 'resource'
  | 'data-type'
  | 'value-set'
  | 'code-system'
  | 'other';

/** Enough about a definition to list it and search for it, without loading it. */
export interface Artefact {
  readonly kind: ArtefactKind;
  readonly resourceType: CanonicalType;
  readonly id: string;
  readonly url: string;
  readonly version?: string;
  readonly name: string;
  readonly title: LocalisedText;
  /** The start of the description, as Markdown. */
  readonly description?: LocalisedText;
  /** The type that a structure defines or constrains. */
  readonly type?: string;
  readonly abstract?: boolean;
  readonly baseDefinition?: string;
  /** The profiles and value sets that a structure's differential refers to, without versions. */
  readonly uses?: readonly string[];
}

export interface ExampleSummary {
  readonly path: string;
  readonly resourceType: string;
  readonly id?: string;
  readonly profiles: readonly string[];
}

export interface PackageIndex {
  readonly artefacts: readonly Artefact[];
  readonly examples: readonly ExampleSummary[];
}

const DESCRIPTION_LENGTH = 200;

export function kindOf(resource: CanonicalResource): ArtefactKind {
  if (resource.resourceType === 'ValueSet') return 'value-set';
  if (resource.resourceType === 'CodeSystem') return 'code-system';
  if (resource.resourceType !== 'StructureDefinition') return 'other';
  if (resource.kind === 'logical') return 'logical-model';
  if (resource.derivation !== 'constraint') return resource.kind === 'resource' ? 'resource' : 'data-type';
  if (resource.type === 'Extension') return 'extension';
  return resource.kind === 'resource' ? 'resource-profile' : 'data-type-profile';
}

function shortened(text: string): string {
  const line = text.trim().replace(/\s*\n\s*/g, ' ');
  return line.length > DESCRIPTION_LENGTH ? `${line.slice(0, DESCRIPTION_LENGTH).replace(/\s+\S*$/, '')}…` : line;
}

function usesOf({ differential }: StructureDefinition): string[] {
  const canonicals = (differential?.element ?? []).flatMap(({ type = [], binding }) => [
    ...type.flatMap(({ code, profile = [], targetProfile = [] }) => [code, ...profile, ...targetProfile]),
    binding?.valueSet,
  ]);
  return [...new Set(canonicals.flatMap((canonical) => (canonical?.includes(':') ? canonical.split('|', 1) : [])))];
}

export function artefactOf(resource: CanonicalResource): Artefact {
  const { resourceType, id = '', url = '', version, name = id } = resource;
  const title = 'title' in resource && resource.title ? localised(resource.title, resource._title) : { en: name };
  const full = resource.description ? localised(resource.description, resource._description) : undefined;
  const description = full && { en: shortened(full.en), fr: full.fr && shortened(full.fr) };
  const artefact = { kind: kindOf(resource), resourceType, id, url, version, name, title, description };
  if (resource.resourceType !== 'StructureDefinition') return artefact;
  const { type, abstract, baseDefinition } = resource;
  return { ...artefact, type, abstract, baseDefinition, uses: usesOf(resource) };
}

function summaryOf({ path, text }: PackageExample): ExampleSummary[] {
  if (formatOf(text) === 'xml') {
    const resourceType = /<([A-Z]\w*)[\s>]/.exec(text)?.[1] ?? '';
    const profiles = [...text.matchAll(/<profile\s+value="([^"]*)"/g)].slice(0, 1).map((found) => found[1] ?? '');
    return [{ path, resourceType, id: /<id\s+value="([^"]*)"/.exec(text)?.[1], profiles }];
  }
  let example: unknown;
  try {
    example = JSON.parse(text);
  } catch {
    // A malformed example is still listed: the editor will say what is wrong with it.
  }
  const { resourceType, id, meta } = isRecord(example) ? example : {};
  return [
    {
      path,
      resourceType: typeof resourceType === 'string' ? resourceType : '',
      id: typeof id === 'string' ? id : undefined,
      profiles: asList(isRecord(meta) ? meta.profile : undefined).filter((profile) => typeof profile === 'string'),
    },
  ];
}

export function indexOf({ resources, examples }: Pick<PackageContents, 'resources' | 'examples'>): PackageIndex {
  return { artefacts: resources.map(artefactOf), examples: examples.flatMap(summaryOf) };
}
