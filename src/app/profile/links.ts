import type { RuleSource } from '../../fhir/issue.ts';
import type { Address, Link } from '../../fhir/views/links.ts';
import { definitionHref } from '../catalogue/links.ts';
import { stringifySearch } from '../search-params.ts';

export const linkHref = ({ type, id, packageId }: Link, element?: string): string =>
  definitionHref(type, id, packageId, element);

export const profileHref = ({ id, packageId }: Address, element?: string): string =>
  definitionHref('StructureDefinition', id, packageId, element);

/** A profile that the validator names by its URL, at the row of a rule if there is one. */
export const sourceHref = ({ url, packageId, elementId }: Pick<RuleSource, 'url'> & Partial<RuleSource>): string =>
  profileHref({ id: url, packageId }, elementId);

export const comparisonParams = (
  before: Address | undefined,
  after: Address | undefined,
): Record<string, string | undefined> => ({
  before: before?.id,
  'before-package': before?.packageId,
  after: after?.id,
  'after-package': after?.packageId,
});

export const compareHref = (before: Address, after: Address | undefined): string =>
  `#/compare${stringifySearch(comparisonParams(before, after))}`;

export const newInstanceHref = ({ id, packageId }: Address, fill?: string): string =>
  `#/edit${stringifySearch({ profile: id, package: packageId, fill })}`;
