import { message, type Issue, type Message } from '../../issue.ts';
import type { Request } from './builder.ts';
import { movesFor, removal, type Move } from './moves.ts';
import type { Part } from './part.ts';

/** An error, with the part that it is about. */
interface Fault {
  readonly issue: Issue;
  readonly part: Part;
  /** The same from one validation to the next, though parts are replaced and shift. */
  readonly key: string;
}

/** How many validations the search may spend on trials; after that it only leaves things out. */
const TRIAL_BUDGET = 600;

const countOf = (faults: readonly Fault[], key: string): number => faults.filter((fault) => fault.key === key).length;

/** Remembers the example as it is, and returns what restores it. */
function checkpoint(root: Part): () => void {
  const saved = root.subtree().map((part) => ({ part, children: part.children, value: part.value }));
  return () => {
    for (const { part, ...state } of saved) Object.assign(part, state);
  };
}

/** The nearest element that can be left out, following a made resource back to the reference that called for it. */
function optionalAbove(part: Part | undefined): Part | undefined {
  return !part || part.isOptional ? part : optionalAbove(part.referrer ?? part.parent);
}

function noteOmissions(parts: readonly Part[], { code, params }: Message): void {
  for (const { parent, path } of parts) {
    const omission = message('example-left-out', { element: path, reason: { code, params } });
    if (parent) parent.omissions = [...parent.omissions, omission];
  }
}

/**
 * Mends an example until `errorsOf` finds nothing, or nothing more can be done. For each error it tries small changes
 * and keeps the first that helps; failing that, it leaves out the optional element at fault.
 */
export function repair(root: Part, request: Request, errorsOf: () => readonly Issue[]): void {
  let budget = TRIAL_BUDGET;
  const check = (): Fault[] =>
    errorsOf().map((issue) => {
      const part = root.nearest(issue.pointer);
      return { issue, part, key: `${part.path} ${issue.code} ${String(issue.params.key ?? issue.source?.elementId)}` };
    });
  let faults = check();
  const met = new Set<string>();
  const hopeless = new Set<string>();

  const attempt = ({ issue, key }: Fault, moves: readonly Move[]): Fault[] | undefined => {
    const restore = checkpoint(root);
    // A change that trades this error for one not met yet is a step too, but only the last resort.
    let trade: Move | undefined;
    for (const move of moves) {
      const removed = budget > 0 ? move() : undefined;
      if (!removed) continue;
      budget--;
      const after = check();
      const isMended = countOf(after, key) < countOf(faults, key);
      const gained = after.filter((fault) => countOf(after, fault.key) > countOf(faults, fault.key));
      if (isMended && gained.length === 0) {
        noteOmissions(removed, issue);
        return after;
      }
      if (isMended && gained.every((fault) => !met.has(fault.key) && fault.issue.params.expression)) trade ??= move;
      restore();
    }
    const removed = trade?.();
    if (removed) noteOmissions(removed, issue);
    return removed && check();
  };

  for (;;) {
    const fault = faults.find(({ key }) => !hopeless.has(key));
    if (!fault) return;
    met.add(fault.key);
    const mended = attempt(fault, movesFor(fault.issue, fault.part, request));
    const optional = mended ? undefined : optionalAbove(fault.part);
    if (optional) noteOmissions(removal(optional)() ?? [], fault.issue);
    if (mended || optional) faults = mended ?? check();
    else hopeless.add(fault.key);
  }
}
