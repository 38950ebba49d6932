import type { TextRange } from '../../issue.ts';
import { splice } from '../edits/text-change.ts';

/** Where a cursor is in an XML text. */
export interface XmlCursor {
  /** The attribute whose value holds the cursor; none where an element can start. */
  readonly attribute: string | undefined;
  /** What a completion replaces. */
  readonly range: TextRange;
  /** What a completion must add to finish a half-typed tag. */
  readonly closing: string;
  /** The text without what is half typed; offsets up to the cursor are the same. */
  readonly mended: string;
  /** Where the elements around the cursor start, the innermost last. */
  readonly openTags: readonly number[];
}

const MARKUP = /<!--[^]*?(?:-->|$)|<[?!][^>]*>|<(?:"[^"<]*"|'[^'<]*'|[^"'<>])*>/g;

/** Undefined in a comment. */
function openTagsBefore(text: string, offset: number): number[] | undefined {
  const starts: number[] = [];
  for (const { 0: markup, index } of text.slice(0, offset).matchAll(MARKUP)) {
    if (markup.startsWith('<!--') && !markup.endsWith('-->')) return undefined;
    if (markup.startsWith('</')) starts.pop();
    else if (!/^<[?!]|\/>$/.test(markup)) starts.push(index);
  }
  return starts;
}

/** Undefined where nothing is offered. The text may be half typed. */
export function locateInXml(text: string, offset: number): XmlCursor | undefined {
  const tagStart = text.lastIndexOf('<', offset - 1);
  const [before, after] = [text.slice(tagStart, offset), text.slice(offset)];
  const openTags = offset > tagStart && tagStart >= 0 ? openTagsBefore(text, offset) : undefined;
  if (!openTags) return undefined;
  const [, attribute, typed = ''] = /^<\w[^\s>]*(?:\s+[^\s=>]+="[^"]*")*\s+(\w+)="([^"]*)$/.exec(before) ?? [];
  if (attribute !== undefined) {
    const rest = /^[^"<>\r\n]*(?=")/.exec(after)?.[0];
    const end = offset + (rest?.length ?? 0);
    const quote = rest === undefined ? '"' : '';
    const isFinished = /^"?(\s+[^\s=<>]+="[^"]*")*\s*\/?>/.test(text.slice(end));
    // A tag that lacks only its end is left to the user, who may have more to write in it.
    const ending = isFinished ? '' : '/>';
    const mended = rest === undefined ? splice(text, end, end, quote + ending) : splice(text, end + 1, end + 1, ending);
    const range = { start: offset - typed.length, end };
    return { attribute, range, closing: quote && quote + ending, mended, openTags: [...openTags, tagStart] };
  }
  const begun = /^<\w*$|(?<=>\s*)\w*$/.exec(before)?.[0];
  if (begun === undefined) return undefined;
  const [word = ''] = begun.startsWith('<') ? (/^\w*/.exec(after) ?? []) : [];
  const next = after.slice(word.length);
  const isWhole =
    /^([ \t]+\w+=|\s*\/>)/.test(next) || (next.startsWith('>') && next.includes(`</${begun.slice(1)}${word}>`));
  if (begun.startsWith('<') && isWhole) return undefined;
  // Editors close the bracket as it is typed.
  const range = { start: offset - begun.length, end: offset + word.length + Number(next.startsWith('>')) };
  return { attribute, range, closing: '', mended: splice(text, range.start, range.end), openTags };
}
