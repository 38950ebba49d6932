import { message, type Message } from '../issue.ts';

/** A code as an instance gives it. A bare `code` has no system. */
export interface CodeQuery {
  readonly system?: string;
  readonly code: string;
  readonly version?: string;
}

export interface Designation {
  readonly value: string;
  /** A BCP 47 tag; absent when the definition does not say. */
  readonly language?: string;
}

export interface Concept {
  readonly system: string;
  readonly version?: string;
  readonly code: string;
  readonly definition?: string;
  /** Every known name, the display first. */
  readonly designations: readonly Designation[];
  /** Only groups other codes: not to be chosen. */
  readonly isAbstract?: boolean;
  readonly isInactive?: boolean;
}

type MissingCode =
  | 'value-set-unavailable'
  | 'value-set-partial'
  | 'value-set-circular'
  | 'value-set-too-deep'
  | 'code-system-unavailable'
  | 'code-system-partial'
  | 'code-system-unlistable'
  | 'filter-unsupported';

/** Why an answer is not known: a sentence, and the definition that would settle it. */
export interface Missing extends Message {
  readonly canonical: string;
}

export const missing = (code: MissingCode, canonical: string, filter = ''): Missing => ({
  ...message(code, { canonical, filter }),
  canonical,
});

export interface Membership {
  readonly outcome: 'in' | 'out' | 'unknown';
  /** When `in`: the code as the value set has it, which tells the system of a bare code. */
  readonly concept?: Concept;
  /** When `unknown`. */
  readonly missing?: Missing;
}

export const OUT: Membership = { outcome: 'out' };
export const found = (concept: Concept): Membership => ({ outcome: 'in', concept });
export const unknown = (what: Missing): Membership => ({ outcome: 'unknown', missing: what });

/** The codes that are known to be in a set, and why there may be more. */
export interface Listing {
  readonly concepts: readonly Concept[];
  readonly missing: readonly Missing[];
}

/** A value set, or a part of one. Either method may throw `Pending`. */
export interface CodeSet {
  test(query: CodeQuery): Membership;
  /** `search` is a hint for sets too large to list; the caller still filters. */
  list(search?: string): Listing;
}

export const unknownSet = (what: Missing): CodeSet => ({
  test: () => unknown(what),
  list: () => ({ concepts: [], missing: [what] }),
});
