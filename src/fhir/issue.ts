import type { IssueCode, IssueParams } from '../messages/issues/index.ts';
import type { Json, JsonPointer } from './json.ts';

export type { IssueCode, IssueParams };

/** `unchecked` is neither a pass nor a failure: something that the rule needs is not available. */
export type Severity = 'error' | 'warning' | 'unchecked' | 'best-practice' | 'information';

/** Offsets in UTF-16 code units; `end` is excluded. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** Words that a definition supplies, such as an invariant's description. */
export interface LocalisedText {
  readonly en: string;
  readonly fr?: string;
}

export interface Message {
  readonly code: IssueCode;
  readonly params: Readonly<Record<string, MessageParam | undefined>>;
}
export type MessageParam = string | number | LocalisedText | Message;

/** The row of a profile that holds a rule. */
export interface RuleSource {
  readonly url: string;
  readonly version?: string;
  readonly name: string;
  readonly elementId: string;
  /** The id of the package that holds the profile. */
  readonly packageId: string;
}

/** What would mend an issue. All but `replace-text` act on the value at the issue's pointer. */
export type Remedy =
  | { readonly kind: 'replace-text'; readonly range: TextRange; readonly text: string }
  | { readonly kind: 'rename'; readonly to: string }
  | { readonly kind: 'set'; readonly value: Json }
  /** Add what a pattern asks for, keeping the rest. */
  | { readonly kind: 'merge'; readonly value: Json }
  | { readonly kind: 'remove' }
  | { readonly kind: 'wrap' }
  | { readonly kind: 'unwrap' }
  /** Add a child for the element that the issue's source names. */
  | { readonly kind: 'add' }
  | { readonly kind: 'choose-code'; readonly valueSet: string; readonly nearest?: string };

/** What a terminology server could be asked, to settle an `unchecked` issue. */
export interface CodeQuestion {
  /** Any one of them will do. */
  readonly codes: readonly { readonly system?: string; readonly code: string; readonly version?: string }[];
  /** Without it, each code is looked up in its own system. */
  readonly valueSet?: string;
  /** What the issue becomes if the answer is no. */
  readonly otherwise: Message & Pick<Issue, 'severity' | 'remedy'>;
}

export interface Issue extends Message {
  readonly severity: Severity;
  /** A FHIRPath expression; empty when the issue is about the text as a whole. */
  readonly location: string;
  readonly pointer: JsonPointer;
  readonly range: TextRange;
  readonly source?: RuleSource;
  readonly remedy?: Remedy;
  /** A second sentence: the near miss, or why a slice was not matched. */
  readonly hint?: Message;
  readonly question?: CodeQuestion;
}

export function message<Code extends IssueCode>(code: Code, params: IssueParams<Code>): Message {
  return { code, params };
}

/** An issue about the text itself, found before any element is known. */
export function textIssue(severity: Severity, what: Message, range: TextRange, replacement?: string): Issue {
  const issue: Issue = { ...what, severity, location: '', pointer: [], range };
  return replacement === undefined ? issue : { ...issue, remedy: { kind: 'replace-text', range, text: replacement } };
}

/** Thrown when an operation cannot run at all. Its `problem` is put into words at the edge. */
export class EngineError extends Error {
  readonly problem: Message;

  constructor(problem: Message, options?: ErrorOptions) {
    super(`${problem.code} ${JSON.stringify(problem.params)}`, options);
    this.name = 'EngineError';
    this.problem = problem;
  }
}

/** The words of whatever was thrown. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
