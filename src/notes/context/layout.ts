import type { TextRange } from '../../fhir/issue.ts';
import { absoluteDates } from '../dates/absolute.ts';
import type { DateMention, Timeframe } from '../dates/mention.ts';
import { relativeDates } from '../dates/relative.ts';
import { FoldedText } from '../text/folding.ts';
import { tokensOf, type Token } from '../text/phrases.ts';
import { withoutOverlaps } from '../text/ranges.ts';
import { sentencesOf, statementsOf, unbrokenRanges, type Statement } from '../text/sentences.ts';
import { sectionsOf, type Section } from './sections.ts';

/** What a note is made of, whatever is looked for in it. All ranges are in the folded text, in text order. */
export interface Layout {
  readonly note: FoldedText;
  readonly tokens: readonly Token[];
  readonly dates: readonly DateMention[];
  readonly unbroken: readonly TextRange[];
  readonly sentences: readonly TextRange[];
  readonly statements: readonly Statement[];
  readonly sections: readonly Section[];
}

export function layoutOf(source: string, timeframe: Timeframe): Layout {
  const note = new FoldedText(source);
  const { text } = note;
  const dates = withoutOverlaps([...relativeDates(text, timeframe), ...absoluteDates(text, timeframe)]);
  const unbroken = unbrokenRanges(text, dates);
  return {
    note,
    tokens: tokensOf(text),
    dates,
    unbroken,
    sentences: sentencesOf(note, unbroken),
    statements: statementsOf(note, unbroken),
    sections: sectionsOf(text),
  };
}
