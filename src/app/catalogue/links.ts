import type { Artefact } from '../../fhir/packages/artefacts.ts';
import { stringifySearch } from '../search-params.ts';

const PAGES: Partial<Record<Artefact['resourceType'], string>> = {
  StructureDefinition: 'profile',
  ValueSet: 'value-set',
  CodeSystem: 'code-system',
};

export const guideHref = (packageId: string): string => `#/guide/${encodeURIComponent(packageId)}`;

/** Undefined for the kinds of definition that have no page. */
export function artefactHref(
  { resourceType, id, url }: Artefact,
  packageId: string,
  element?: string,
): string | undefined {
  const page = PAGES[resourceType];
  return page && `#/${page}/${encodeURIComponent(id || url)}${stringifySearch({ package: packageId, element })}`;
}

export const exampleHref = (packageId: string, path: string): string =>
  `#/edit${stringifySearch({ package: packageId, example: path })}`;
