import type { ElementDefinition, StructureDefinition } from 'fhir/r4';
import { structuresOf } from '../fhir/elements/structure.ts';
import type { Issue } from '../fhir/issue.ts';
import type { CanonicalResource } from '../fhir/packages/package.ts';
import { settle } from '../fhir/pending.ts';
import { validate } from '../fhir/validation/validate.ts';
import { bundledLibrary, libraryWith } from './library.ts';

export const TEST_BASE = 'https://calque.test/fhir/StructureDefinition/';
export const CORE = 'http://hl7.org/fhir/StructureDefinition/';

/** A profile from `{ 'identifier:national.system': { min: 1 } }`; the empty key is the root. */
export function profile(
  id: string,
  type: string,
  changes: Record<string, Partial<ElementDefinition>>,
  header: Partial<StructureDefinition> = {},
): StructureDefinition {
  const element = Object.entries(changes).map(([key, change]) => {
    const elementId = key ? `${type}.${key}` : type;
    return {
      id: elementId,
      path: elementId.replace(/:[^.]*/g, ''),
      sliceName: /:([^.]*)$/.exec(elementId)?.[1],
      ...change,
    };
  });
  return JSON.parse(
    JSON.stringify({
      resourceType: 'StructureDefinition',
      id,
      url: TEST_BASE + id,
      name: id,
      status: 'draft',
      kind: bundledLibrary.bundled.resourceTypes.has(type) ? 'resource' : 'complex-type',
      abstract: false,
      type,
      baseDefinition: CORE + type,
      derivation: 'constraint',
      differential: { element },
      ...header,
    }),
  );
}

/** The issues of an instance, best practices aside. The first definition applies to it, if it is of its type. */
export async function issuesOf(instance: object | string, ...definitions: CanonicalResource[]): Promise<Issue[]> {
  const library = definitions.length > 0 ? libraryWith(...definitions) : bundledLibrary;
  const text = typeof instance === 'string' ? instance : JSON.stringify(instance, null, 2);
  const [first] = definitions;
  const applies =
    first?.resourceType === 'StructureDefinition' && (first.type !== 'Extension' || !text.includes('resourceType'));
  const { issues } = await settle(() =>
    validate(text, library, { profiles: applies ? [structuresOf(library).find(first.url)] : [] }),
  );
  return issues.filter(({ severity }) => severity !== 'best-practice');
}

/** Each issue as `code location`, preceded by its severity unless it is an error. */
export async function outline(instance: object | string, ...definitions: CanonicalResource[]): Promise<string[]> {
  return (await issuesOf(instance, ...definitions)).map(({ severity, code, location }) =>
    [severity === 'error' ? '' : severity, code, location].filter(Boolean).join(' '),
  );
}
