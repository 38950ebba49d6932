import type { Issue } from '../../fhir/issue.ts';
import { isRecord } from '../../fhir/json.ts';
import type { ProfileChoice } from '../../worker/editor/instance.ts';
import { stringifySearch } from '../search-params.ts';

export interface DraftSummary {
  /** A UUID. */
  readonly id: string;
  readonly name: string;
  /** Applied beside those of `meta.profile`. */
  readonly profile?: ProfileChoice;
  readonly resourceType?: string;
  /** In milliseconds since 1970. */
  readonly updatedAt: number;
  /** Counts the saves, so that a tab can tell that another one wrote in between. */
  readonly revision: number;
}

export interface Draft extends DraftSummary {
  readonly text: string;
  /** What was said about the text when it was made: what the generator could not know, the encoding of a file. */
  readonly notes: readonly Issue[];
}

export type NewDraft = Pick<Draft, 'name' | 'text' | 'profile'> & Partial<Pick<Draft, 'id' | 'notes'>>;

/** `crypto.randomUUID` is missing from pages served over plain HTTP, as on many intranets. */
export function newDraftId(): string {
  const digit = (): number => (crypto.getRandomValues(new Uint8Array(1))[0] ?? 0) % 16;
  return 'xxxxxxxx-xxxx-4xxx-vxxx-xxxxxxxxxxxx'.replace(/[xv]/g, (kind) =>
    (kind === 'x' ? digit() : 8 + (digit() % 4)).toString(16),
  );
}

/** What a Reference to this draft says. A transaction Bundle gives the draft the same `fullUrl`. */
export const referenceTo = ({ id }: Pick<Draft, 'id'>): string => `urn:uuid:${id}`;

export const draftHref = (id: string): string => `#/edit${stringifySearch({ draft: id })}`;

/** The editor has one kind of line ending and no byte-order mark, so that its offsets are the engine's. */
export const editableText = (text: string): string => text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

export function resourceTypeOf(text: string): string | undefined {
  if (/^\s*</.test(text)) return /<(?:[\w.-]+:)?([A-Za-z][\w.-]*)[\s/>]/.exec(text.replace(/<!--.*?-->/gs, ''))?.[1];
  const first = /^\s*\{\s*"resourceType"\s*:\s*"([^"\\]+)"/.exec(text)?.[1];
  if (first) return first;
  try {
    const value: unknown = JSON.parse(text);
    return isRecord(value) && typeof value.resourceType === 'string' ? value.resourceType : undefined;
  } catch {
    return undefined;
  }
}

export const nameOfFile = (path: string): string => path.replace(/^.*\/|\.(json|xml|txt)$/gi, '') || path;
