import type { TextRange } from '../../fhir/issue.ts';
import { cached } from '../../fhir/memo.ts';
import { folded } from '../../fhir/terminology/displays.ts';

/** Stands for a blank line. Like `\n`, it ends a line for `^`, `$` and `.`. */
export const PARAGRAPH = '\u2029';

const LINE_BREAKS = '\n\r\v\f\u0085\u2028\u2029';
const SPACES_BY_BREAKS = [' ', '\n'];

function foldCharacter(character: string): string {
  if (/[‘’ʼ´`′]/.test(character)) return "'";
  if (/[«»“”„]/.test(character)) return '"';
  if (/[\p{Pd}−]/u.test(character)) return '-';
  if (/\p{Cf}/u.test(character)) return '';
  if (/[\s\p{Cc}]/u.test(character)) return ' ';
  return folded(character.normalize('NFKD')).trim();
}

const foldedCharacters = new Map<string, string>();

/**
 * A text without case, accents, ligatures or typographic signs, which remembers where each character came from. A run
 * of white space becomes one space, `\n` or `PARAGRAPH`, so that no pattern has to backtrack through one.
 */
export class FoldedText {
  readonly source: string;
  readonly text: string;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  constructor(source: string) {
    this.source = source;
    const units: string[] = [];
    let offset = 0;
    /** How many line breaks the current run of white space holds; unset outside one. */
    let breaks: number | undefined;
    const push = (unit: string, start: number, end: number): void => {
      units.push(unit);
      this.starts.push(start);
      this.ends.push(end);
    };
    for (const character of source) {
      const start = offset;
      offset += character.length;
      const plain =
        foldedCharacters.get(character) ?? cached(foldedCharacters, character, () => foldCharacter(character));
      if (plain === ' ') {
        if (breaks === undefined) push(' ', start, offset);
        const isBreak = LINE_BREAKS.includes(character) && !(character === '\r' && source[offset] === '\n');
        breaks = (breaks ?? 0) + Number(isBreak);
        units[units.length - 1] = SPACES_BY_BREAKS[breaks] ?? PARAGRAPH;
      } else if (plain !== '') {
        breaks = undefined;
        for (let at = 0; at < plain.length; at++) push(plain.charAt(at), start, offset);
      } else if (units.length > 0 && /\p{M}/u.test(character)) this.ends[units.length - 1] = offset;
    }
    this.text = units.join('');
  }

  /** Where a range of the folded text stands in the source. */
  sourceRange({ start, end }: TextRange): TextRange {
    const from = this.starts[start] ?? this.source.length;
    return { start: from, end: Math.max(from, this.ends[end - 1] ?? from) };
  }

  written(range: TextRange): string {
    const { start, end } = this.sourceRange(range);
    return this.source.slice(start, end);
  }

  isCapital(at: number): boolean {
    return /^\p{Lu}/u.test(this.written({ start: at, end: at + 1 }));
  }
}

export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
