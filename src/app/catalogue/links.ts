import type { Artefact } from '../../fhir/packages/artefacts.ts';
import { stringifySearch } from '../search-params.ts';

const PAGES = { StructureDefinition: 'profile', ValueSet: 'value-set', CodeSystem: 'code-system' };

export const hasPage = (type: string | undefined): type is keyof typeof PAGES => Object.hasOwn(PAGES, type ?? '');

/** `id` is an id, a name or a canonical URL. */
export const definitionHref = (type: keyof typeof PAGES, id: string, packageId?: string, element?: string): string =>
  `#/${PAGES[type]}/${encodeURIComponent(id)}${stringifySearch({ package: packageId, element })}`;

export const guideHref = (packageId: string): string => `#/guide/${encodeURIComponent(packageId)}`;

/** Undefined for the kinds of definition that have no page. */
export function artefactHref(
  { resourceType, id, url }: Artefact,
  packageId: string,
  element?: string,
): string | undefined {
  return hasPage(resourceType) ? definitionHref(resourceType, id || url, packageId, element) : undefined;
}

export const exampleHref = (packageId: string, path: string): string =>
  `#/edit${stringifySearch({ package: packageId, example: path })}`;
