import type { Shape } from '../../elements/shape.ts';
import type { InstanceNode } from '../../formats/node.ts';
import type { JsonRecord } from '../../json.ts';
import type { ValidationResult } from '../../validation/validate.ts';
import type { AuthoringContext } from '../context.ts';
import type { TextChange } from '../edits/text-change.ts';
import type { Cursor } from './cursor.ts';

export type CompletionKind = 'property' | 'slice' | 'extension' | 'code' | 'value' | 'resource-type' | 'profile';

/** A completion before it is fitted to its place in the text. */
export interface Proposal {
  readonly label: string;
  readonly kind: CompletionKind;
  /** A few words: the cardinality and type, or a code's display. */
  readonly detail?: string;
  /** Plain text from a definition. */
  readonly documentation?: string;
  /** In the snippet syntax of the Language Server Protocol; lines are indented with tabs, from the cursor's line. */
  readonly snippet: string;
  /** For a code: the system and display, or unit, that go beside it. */
  readonly siblings?: JsonRecord;
  /** Changes elsewhere that come with it. */
  readonly extraChanges?: readonly TextChange[];
}

/** What is known of the place of a cursor, in either format. */
export interface Site {
  /** What is typed of the name or value, without its quote. */
  readonly typed: string;
  readonly context: AuthoringContext;
  readonly analysis: ValidationResult;
  /** The object that holds the cursor. */
  readonly node: InstanceNode;
  /** Undefined while a resource has no type. */
  readonly shape: Shape | undefined;
}

/** The same in a JSON text. */
export interface Place extends Site {
  readonly text: string;
  readonly cursor: Cursor;
}
