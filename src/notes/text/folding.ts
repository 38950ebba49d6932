import type { TextRange } from '../../fhir/issue.ts';
import { cached } from '../../fhir/memo.ts';
import { folded } from '../../fhir/terminology/displays.ts';
import { lastBefore } from './ranges.ts';

/** Stands for a blank line. Like `\n`, it ends a line for `^`, `$` and `.`. */
export const PARAGRAPH = '\u2029';

/** A run of white space, a letter with its combining accents, or any character that is not plain ASCII. */
const TO_FOLD = /[\s\p{Cc}][\s\p{Cc}\p{Cf}\p{M}]+|\P{M}\p{M}+|[^\n -_a-~]/gu;
const LINE_BREAK = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/g;
const SPACES_BY_BREAKS = [' ', '\n'];

function foldPiece(piece: string): string {
  if (/^\p{Cf}/u.test(piece) && !/^\s./su.test(piece)) return '';
  if (/^[\s\p{Cc}]/u.test(piece)) return SPACES_BY_BREAKS[piece.match(LINE_BREAK)?.length ?? 0] ?? PARAGRAPH;
  if (/[‘’ʼ´`′]/.test(piece)) return "'";
  if (/[«»“”„]/.test(piece)) return '"';
  if (/[\p{Pd}−]/u.test(piece)) return '-';
  return folded(piece.normalize('NFKD')).trim();
}

/** A stretch of the folded text that is not one character for one. */
interface Resized extends TextRange {
  readonly sourceStart: number;
  readonly sourceEnd: number;
}

/**
 * A text without case, accents, ligatures or typographic signs, which remembers where each character came from. A run
 * of white space becomes one space, `\n` or `PARAGRAPH`, so that no pattern has to backtrack through one.
 */
export class FoldedText {
  readonly text: string;
  private readonly source: string;
  private readonly resized: Resized[] = [];

  constructor(source: string) {
    this.source = source;
    const known = new Map<string, string>();
    let shift = 0;
    const fold = (piece: string, sourceStart: number): string => {
      const plain = known.get(piece) ?? cached(known, piece, () => foldPiece(piece));
      if (piece.length === 1 && plain.length === 1) return plain;
      const start = sourceStart + shift;
      this.resized.push({ start, end: start + plain.length, sourceStart, sourceEnd: sourceStart + piece.length });
      shift += plain.length - piece.length;
      return plain;
    };
    this.text = source.replace(TO_FOLD, fold).toLowerCase();
  }

  /** Where a range of the folded text stands in the source. */
  sourceRange({ start, end }: TextRange): TextRange {
    return { start: this.sourceOffset(start, false), end: this.sourceOffset(end - 1, true) };
  }

  written({ start, end }: TextRange): string {
    return this.source.slice(this.sourceOffset(start, false), this.sourceOffset(end - 1, true));
  }

  isCapital(at: number): boolean {
    const character = this.source.charAt(this.sourceOffset(at, false));
    return character !== character.toLowerCase();
  }

  /** The start or the end of what a folded character came from. */
  private sourceOffset(at: number, isEnd: boolean): number {
    const last = lastBefore(this.resized, at + 1);
    if (last && at < last.end) return isEnd ? last.sourceEnd : last.sourceStart;
    return at + (last ? last.sourceEnd - last.end : 0) + Number(isEnd);
  }
}

export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
