import type { TextRange } from '../../fhir/issue.ts';

// Patterns are written for folded text. In their source a space also matches a line break, and so cannot stand in a
// character class; `\b` is enough for whole words, since folding leaves French with ASCII letters only.

const compile = (source: string, flags: string): RegExp => new RegExp(source.replaceAll(' ', '[ \\n]'), flags);

/** A group of alternatives, each given alone or with others as `a|b`. */
export const anyOf = (...alternatives: readonly string[]): string => `(?:${alternatives.join('|')})`;

export interface Found extends TextRange {
  readonly groups: Readonly<Record<string, string | undefined>>;
}

const NO_GROUPS = {};

function foundOf({ index, 0: whole, groups = NO_GROUPS }: RegExpExecArray): Found {
  return { start: index, end: index + whole.length, groups };
}

export function finder(source: string): (text: string) => Found[] {
  const pattern = compile(source, 'gm');
  return (text) => Array.from(text.matchAll(pattern), foundOf);
}

/** Tries a pattern at one offset only. */
export function matcherAt(source: string): (text: string, offset: number) => Found | undefined {
  const pattern = compile(source, 'ym');
  return (text, offset) => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    return match ? foundOf(match) : undefined;
  };
}
