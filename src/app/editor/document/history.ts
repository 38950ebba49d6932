import { applyChange, changeBetween, type TextChange } from '../../../fhir/authoring/edits/text-change.ts';

/** Edits of one group that follow each other this closely are undone together. */
const GROUP_MS = 1_000;
const MAX_STEPS = 1_000;

/** A slice keeps its whole parent string alive; a clone does not. */
function stepBetween(from: string, to: string): TextChange {
  return structuredClone(changeBetween(from, to));
}

/** The one undo stack of the form and the text. Each step is the smallest change that takes the text back. */
export class History {
  readonly #undo: TextChange[] = [];
  #redo: TextChange[] = [];
  #open: { readonly group: string; readonly base: string; readonly time: number } | undefined;

  get canUndo(): boolean {
    return this.#undo.length > 0;
  }

  get canRedo(): boolean {
    return this.#redo.length > 0;
  }

  record(before: string, after: string, group: string | undefined, time = Date.now()): void {
    const open = this.#open;
    const continues = open !== undefined && open.group === group && time - open.time < GROUP_MS;
    const base = continues ? open.base : before;
    if (continues) this.#undo.pop();
    if (base !== after) this.#undo.push(stepBetween(after, base));
    if (this.#undo.length > MAX_STEPS) this.#undo.shift();
    this.#open = group === undefined || base === after ? undefined : { group, base, time };
    this.#redo = [];
  }

  /** The text one step back, if there is one. */
  undo(text: string): string | undefined {
    return this.#move(text, this.#undo, this.#redo);
  }

  redo(text: string): string | undefined {
    return this.#move(text, this.#redo, this.#undo);
  }

  #move(text: string, from: TextChange[], to: TextChange[]): string | undefined {
    const step = from.pop();
    if (!step) return undefined;
    const moved = applyChange(text, step);
    to.push(stepBetween(moved, text));
    this.#open = undefined;
    return moved;
  }
}
