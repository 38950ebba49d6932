import { asList, isRecord, type Json } from '../../fhir/json.ts';
import type { FoundResource } from './read-resources.ts';

/** Every value at a dotted path. The resource may be invalid, so nothing about its shape is taken for granted. */
export function valuesAt(start: Json, path: string): Json[] {
  let values: Json[] = [start];
  for (const step of path.split('.'))
    values = values.flatMap((value): Json[] => (isRecord(value) ? asList(value[step]) : []));
  return values;
}

export function textsAt(start: Json, ...paths: string[]): string[] {
  return paths.flatMap((path) => valuesAt(start, path)).filter((value) => typeof value === 'string');
}

/** The first text found at any of the paths. */
export function textAt(start: Json, ...paths: string[]): string | undefined {
  for (const path of paths) {
    const [text] = textsAt(start, path);
    if (text) return text;
  }
  return undefined;
}

export const identifierKey = (identifier: Json): string =>
  `${textAt(identifier, 'system') ?? ''}|${textAt(identifier, 'value') ?? ''}`;

/** The id that other resources use for this one. */
export function ownId({ resource, fullUrl }: FoundResource): string | undefined {
  return textAt(resource, 'id') ?? fullUrl;
}

/** The id, or else the `system|value` identifier, of the resource of that type which a reference points at. */
export function referencedId(found: FoundResource, type: string, ...paths: string[]): string | undefined {
  for (const reference of paths.flatMap((path) => valuesAt(found.resource, path))) {
    const written = textAt(reference, 'reference');
    const [identifier] = valuesAt(reference, 'identifier');
    if (written === undefined) {
      if (identifier) return identifierKey(identifier);
      continue;
    }
    const target = found.aliases?.get(written) ?? written;
    if (target.startsWith('urn:')) return target;
    const [, named, id] =
      /^(\w+)\?identifier=(.+)$/.exec(target) ?? /(\w+)\/([^/]+)(?:\/_history\/.*)?$/.exec(target) ?? [];
    if (named === type) return id?.replace(/%7C/i, '|');
  }
  return undefined;
}

export function encounterOf(found: FoundResource): string | undefined {
  if (found.type === 'Encounter') return ownId(found);
  return referencedId(found, 'Encounter', 'encounter', 'context', 'context.encounter', 'item.encounter');
}

export function organizationOf(found: FoundResource): string | undefined {
  const paths = ['serviceProvider', 'managingOrganization', 'provider', 'custodian', 'performer', 'providedBy'];
  return referencedId(found, 'Organization', ...paths);
}

/** The elements that place a resource in time, the most telling first. */
const DATE_PATHS = `period.start effectiveDateTime effectivePeriod.start effectiveInstant performedDateTime
  performedPeriod.start occurrenceDateTime billablePeriod.start recordedDate onsetDateTime onsetPeriod.start date start
  authoredOn authored created issued content.attachment.creation context.period.start`.split(/\s+/);

export const dateOf = ({ resource }: FoundResource): string | undefined => textAt(resource, ...DATE_PATHS);
