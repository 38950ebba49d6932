import type { Issue, Message } from '../../issue.ts';
import { analyse, type AuthoringContext } from '../context.ts';
import { changeBetween, type TextChange } from '../edits/text-change.ts';
import { edited, isTextChange } from './fix.ts';
import { invariantFixes } from './invariants.ts';
import { fixesFor } from './remedies.ts';

/** Plain data. */
export interface QuickFix {
  readonly title: Message;
  readonly change: TextChange;
  /** Whether it needs no choice; "fix all" applies these. */
  readonly isPreferred: boolean;
}

/** The ways to mend one issue of that text, the likeliest first. May throw `Pending`. */
export function quickFixes(text: string, issue: Issue, context: AuthoringContext): QuickFix[] {
  const analysis = analyse(text, context);
  const fixes =
    issue.code === 'invariant'
      ? invariantFixes(text, issue, analysis, context)
      : fixesFor(text, issue, analysis, context);
  return fixes.flatMap(({ title, action, isCertain }) => {
    const change = isTextChange(action) ? action : changeBetween(text, edited(text, action, analysis));
    return change.text === text.slice(change.start, change.end) ? [] : [{ title, change, isPreferred: isCertain }];
  });
}
