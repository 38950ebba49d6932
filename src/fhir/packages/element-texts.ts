import { localised } from './extensions.ts';
import type { CanonicalResource } from './package.ts';

/** The short texts of a structure's differential, for search: `[element id, English, French]`. */
export interface ElementTexts {
  readonly url: string;
  readonly elements: readonly (readonly [string, string, string])[];
}

export function elementTextsOf(resources: readonly CanonicalResource[]): ElementTexts[] {
  return resources.flatMap((resource) => {
    if (resource.resourceType !== 'StructureDefinition') return [];
    const elements = (resource.differential?.element ?? []).flatMap(({ id, path, short, _short }) => {
      if (!short) return [];
      const { en, fr = '' } = localised(short, _short);
      return [[id ?? path, en, fr] as const];
    });
    return [{ url: resource.url, elements }];
  });
}
