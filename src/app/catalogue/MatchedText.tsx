import type { ReactNode } from 'react';
import type { LocalisedText } from '../../fhir/issue.ts';
import { matchRanges } from '../../worker/search/text-match.ts';
import { useLanguage } from '../settings/language.ts';

interface MatchedTextProps {
  readonly text: LocalisedText | string;
  readonly terms?: readonly string[];
  readonly className?: string;
}

/** A text with the searched terms marked: in the reader's language, unless only the other one explains the match. */
export function MatchedText({ text, terms = [], className }: MatchedTextProps): ReactNode {
  const language = useLanguage();
  const versions: LocalisedText = typeof text === 'string' ? { en: text } : text;
  const candidates = (language === 'fr' ? (['fr', 'en'] as const) : (['en', 'fr'] as const)).flatMap((lang) => {
    const words = versions[lang];
    return words ? [{ lang, words, ranges: terms.length > 0 ? matchRanges(words, terms) : [] }] : [];
  });
  const shown = candidates.find(({ ranges }) => ranges.length > 0) ?? candidates[0];
  if (!shown) return null;
  const { lang, words, ranges } = shown;
  return (
    <span lang={typeof text === 'string' || lang === language ? undefined : lang} className={className}>
      {ranges.flatMap(([start, end], at) => [
        words.slice(ranges[at - 1]?.[1], start),
        <mark key={start}>{words.slice(start, end)}</mark>,
      ])}
      {words.slice(ranges.at(-1)?.[1])}
    </span>
  );
}
