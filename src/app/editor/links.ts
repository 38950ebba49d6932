import type { ProfileChoice } from '../../worker/editor/instance.ts';
import { definitionHref } from '../catalogue/links.ts';

/** A profile's page, at an element's row if one is named. */
export const profileHref = ({ url, packageId, elementId }: ProfileChoice & { readonly elementId?: string }): string =>
  definitionHref('StructureDefinition', url, packageId, elementId);
