import type { TextRange } from '../../fhir/issue.ts';
import { cached } from '../../fhir/memo.ts';
import { FoldedText } from './folding.ts';

export interface Token extends TextRange {
  readonly text: string;
}

const WORD_OR_SIGN = /[\p{L}\p{N}]+|(?!(?<=[\p{L}\p{N}])-[\p{L}\p{N}])[^ \n]/gu;

/** The words and signs of a folded text. A hyphen inside a word counts as a space. */
export function tokensOf(text: string): Token[] {
  let end = 0;
  // Finding each token again costs less than the object that `matchAll` would make for it.
  return (text.match(WORD_OR_SIGN) ?? []).map((token) => {
    const start = text.indexOf(token, end);
    end = start + token.length;
    return { text: token, start, end };
  });
}

export interface PhraseMatch<Value> extends TextRange {
  /** Of every phrase that reads the same once folded. */
  readonly values: readonly Value[];
}

interface Branch<Value> {
  next?: Map<string, Branch<Value>>;
  values?: Value[];
}

/** Phrases to find as whole words, whatever their case and accents. Their number has no bearing on a search's time. */
export class PhraseIndex<Value> {
  private readonly root: Branch<Value> = {};

  constructor(values: Iterable<Value>, phraseOf: (value: Value) => string) {
    for (const value of values) {
      let branch = this.root;
      for (const { text } of tokensOf(new FoldedText(phraseOf(value).trim()).text))
        branch = cached((branch.next ??= new Map<string, Branch<Value>>()), text, () => ({}));
      (branch.values ??= []).push(value);
    }
  }

  /** The longest phrase at each token where one starts. */
  find(tokens: readonly Token[]): PhraseMatch<Value>[] {
    const matches: PhraseMatch<Value>[] = [];
    tokens.forEach(({ start }, first) => {
      let longest: PhraseMatch<Value> | undefined;
      let branch: Branch<Value> | undefined = this.root;
      for (let at = first, token = tokens[at]; token && branch; token = tokens[++at]) {
        branch = branch.next?.get(token.text);
        if (branch?.values) longest = { start, end: token.end, values: branch.values };
      }
      if (longest) matches.push(longest);
    });
    return matches;
  }
}
