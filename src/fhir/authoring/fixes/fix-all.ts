import { analyse, type AuthoringContext } from '../context.ts';
import type { JsonEdit } from '../edits/edit-json.ts';
import { applyChanges, type TextChange } from '../edits/text-change.ts';
import { edited, isTextChange } from './fix.ts';
import { fixesFor } from './remedies.ts';

export interface Fixed {
  readonly text: string;
  /** How many fixes were applied. */
  readonly count: number;
}

/** One fix uncovers others, such as the content of a renamed property, and a reading stops at 100 slips of syntax. */
const MAX_ROUNDS = 100;

/** Last index first, and without the parents of others, which may go by themselves once they are empty. */
function inSafeOrder(removals: readonly JsonEdit[]): JsonEdit[] {
  const keyOf = ({ pointer }: JsonEdit): string =>
    pointer
      .map((step) => `${typeof step === 'number' ? String(step).padStart(9, '0') : step.replace(/^_/, '')}\n`)
      .join('');
  const sorted = removals
    .map((edit) => ({ edit, key: keyOf(edit) }))
    .sort((left, right) => (left.key < right.key ? 1 : -1));
  return sorted.filter(({ key }, position) => !sorted[position - 1]?.key.startsWith(key)).map(({ edit }) => edit);
}

function fixOnce(text: string, context: AuthoringContext): Fixed {
  const analysis = analyse(text, context);
  const changes: TextChange[] = [];
  const edits = new Map<string, readonly JsonEdit[]>();
  // From the end of the text, so that no edit moves what a later one points at.
  for (const issue of analysis.issues.toReversed()) {
    if (issue.remedy?.kind === 'choose-code' || (issue.severity !== 'error' && issue.severity !== 'warning')) continue;
    const action = fixesFor(text, issue, analysis, context).find(({ isCertain }) => isCertain)?.action;
    if (action && isTextChange(action)) changes.push(action);
    else if (action) edits.set(JSON.stringify(action[0]?.pointer), action);
  }
  if (changes.length > 0) return applyChanges(text, changes);
  // A removal may take emptied parents with it and an insertion shifts its neighbours, so each waits for the others.
  const actions = [...edits.values()];
  const shifts = (action: readonly JsonEdit[]): boolean =>
    action.some(({ kind }) => kind === 'remove' || kind === 'append');
  const inPlace = actions.filter((action) => !shifts(action));
  const removals = inSafeOrder(actions.flat().filter(({ kind }) => kind === 'remove')).map((removal) => [removal]);
  const chosen = [inPlace, removals].find((group) => group.length > 0) ?? actions;
  return { text: chosen.length > 0 ? edited(text, chosen.flat(), analysis) : text, count: chosen.length };
}

/** Applies every fix of an error or a warning that needs no choice, until none is left. May throw `Pending`. */
export function fixAll(text: string, context: AuthoringContext): Fixed {
  let fixed: Fixed = { text, count: 0 };
  // Two profiles may each undo the other's fix.
  const seen = new Set([text]);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const next = fixOnce(fixed.text, context);
    if (seen.size === seen.add(next.text).size) break;
    fixed = { text: next.text, count: fixed.count + next.count };
  }
  return fixed;
}
