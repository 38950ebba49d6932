import { parseJson } from '../../formats/json-parser.ts';
import type { Message } from '../../issue.ts';
import type { ValidationResult } from '../../validation/validate.ts';
import { isWellFormed } from '../context.ts';
import { definitionOrder } from '../edits/definition-order.ts';
import { editJson, type JsonEdit } from '../edits/edit-json.ts';
import { xmlChanges } from '../edits/edit-xml.ts';
import { applyChanges, type TextChange } from '../edits/text-change.ts';

/** One way to mend an issue: a change of the text, or edits of its content. */
export interface Fix {
  readonly title: Message;
  readonly action: TextChange | readonly JsonEdit[];
  /** Whether it needs no choice: it invents nothing, and drops nothing that could have a place. */
  readonly isCertain: boolean;
}

export const isTextChange = (action: Fix['action']): action is TextChange => 'text' in action;

/** The text after the edits; the same text if it has a syntax error, which comes first. */
export function edited(text: string, edits: readonly JsonEdit[], analysis: ValidationResult): string {
  if (!analysis.root) return text;
  if (analysis.format === 'xml')
    return isWellFormed(analysis) ? applyChanges(text, xmlChanges(text, edits, analysis)).text : text;
  if (parseJson(text.replace(/^\uFEFF/, ' ')).issues.length > 0) return text;
  return editJson(text, edits, definitionOrder(analysis.shapeAt(analysis.root)));
}
