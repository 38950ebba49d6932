import type { StructureDefinition } from 'fhir/r4.js';

export interface CalqueOptions {
  /** As `--ig` takes them: archives, folders, resource files, or `name#version`. */
  readonly packages?: readonly string[];
  /** The language of messages; English by default. */
  readonly language?: 'en' | 'fr';
  /** Replaces the public package registries. */
  readonly registry?: string;
  /** Replaces the shared package cache. */
  readonly cache?: string;
  /** Seconds that one call may take, plus 2 per MB of input; 15 by default. */
  readonly timeout?: number;
}

/** `code` is stable; `message` is for people and may change. */
export interface Notice {
  readonly code: string;
  readonly message: string;
}

export interface ValidationIssue extends Notice {
  /** `unchecked` is neither a pass nor a failure: something that the rule needs is not available. */
  readonly severity: 'error' | 'warning' | 'unchecked' | 'best-practice' | 'information';
  /** A FHIRPath expression; empty when the issue is about the text as a whole. */
  readonly location: string;
  /** Counted from 1. */
  readonly line: number;
  readonly column: number;
  /** The row of the profile that holds the rule. */
  readonly source?: { readonly url: string; readonly version?: string; readonly elementId: string };
}

export interface Validation {
  /** `incomplete`: no error was found, but something could not be checked. */
  readonly verdict: 'valid' | 'incomplete' | 'invalid';
  readonly issues: readonly ValidationIssue[];
}

/** A profile is named by its canonical URL (with `|version` or not), its id or its name. */
export interface Calque {
  /** What was skipped, mended or not found while loading the packages. */
  readonly notices: readonly Notice[];

  /** Validates JSON or XML text, the bytes of a file, or a parsed resource. A bad instance is a result, not a rejection. */
  validate(
    resource: string | Uint8Array | object,
    options?: { readonly profiles?: readonly string[] },
  ): Promise<Validation>;

  /** The profile with a snapshot regenerated from its differential, and the defects met on the way. */
  snapshot(profile: string): Promise<{ definition: StructureDefinition; notices: readonly Notice[] }>;

  /** An instance of the profile, as JSON text, and what is left for a person to fill in. */
  example(
    profile: string,
    options?: { readonly fill?: 'required' | 'must-support' | 'all' },
  ): Promise<{ text: string; notices: readonly Notice[] }>;

  /** JSON to XML or the reverse, with every value as it was written. Rejects if something would be lost. */
  convert(text: string, to: 'json' | 'xml'): Promise<string>;
}

/** The operation could not run: a package cannot be read, a profile is not found, time ran out. */
export class CalqueError extends Error {
  readonly code: string;

  constructor({ code, message }: Notice) {
    super(message);
    this.name = 'CalqueError';
    this.code = code;
  }
}

export interface FitOptions {
  readonly model: 'step' | 'rectangle';
  /** `quantile` applies to the step only. Default: `loss`. */
  readonly algorithm?: 'loss' | 'quantile';
  /** The cost of one month, from its gap c − model. Default: `l2`. */
  readonly loss?: 'l2' | 'l1' | ((residual: number) => number);
  /** The `error`, from the plateau's values and its height. Default: their mean squared gap. */
  readonly metric?: (plateau: readonly number[], height: number) => number;
  /** Default: 0.8. */
  readonly quantile?: number;
  /** The rectangle's least number of months. Default: 3. */
  readonly minWidth?: number;
}

/** The model is `height` (c₀) from the month `start` (t₀) up to, but not including, `end` (t₁), and 0 elsewhere. */
export interface Fit {
  readonly start: number;
  readonly end: number;
  readonly height: number;
  readonly error: number;
}
