import type { TextRange } from '../../fhir/issue.ts';
import { anyOf, finder, matcherAt } from '../text/patterns.ts';
import { rangeAt } from '../text/ranges.ts';
import { CUE_WORD } from '../vocabulary.ts';
import type { Layout } from './layout.ts';
import { CLOSING_COMMA, scopeEnds, triggerBefore, TURN } from './scopes.ts';

const DENIAL = anyOf(
  "pas(?! (?:a pas|seulement|exclue?|elimine|ecarte|impossible))|jamais|aucune?|ni|nie|absence|(?:indemne|exempte?)(?= d[e'])",
  'sans(?! (?:doute|pouvoir))',
  String.raw`(?<=\bn(?:e |')(?:\w{1,12} ){1,2})plus`,
  '(?<!pas |non )(?:elimine|exclut|ecarte|infirme)(?= (?:une?|toute?) )',
);
/** Words that would end the scope if they were not part of the denial. */
const BRIDGE = `(?: (?:ete )?(?:presente|hospitalisee?|consulte))?(?:(?: d'| de | )(?:arguments?|elements?|signes?))?(?: pour)?`;

const findDenials = finder(String.raw`\b${DENIAL}${BRIDGE}\b`);

const findBreaks = finder(
  anyOf(
    TURN,
    CLOSING_COMMA,
    String.raw`[()]|\s[-/+]\s`,
    String.raw`\b(?:et(?! de | d')|avec|puis|pour|devant|depuis|lors|apres|sur|sous|chez|dans|qui|que|qu|sauf|hormis|excepte|a part|en dehors|en raison|a cause)\b`,
    String.raw`\b(?:aux|atteinte?|porteu(?:r|se)|souffrant|(?<!(?:pas|jamais|sans|aucun|ni|ou|de) |d')${CUE_WORD})\b`,
    // « Pas d'amélioration de la toux » takes the cough for granted.
    String.raw`\b(?:de (?:la|sa|son|ses|cet?|cette)|de l(?=')|du|des)\b`,
  ),
);

const ABSENT = anyOf(
  '(?:absent|exclu|elimine|ecarte|infirme)e?s?|negati(?:f|ve)s?|non (?:retrouve|confirme|retenu)e?s?',
);
const denialAfter = matcherAt(
  anyOf(
    String.raw`(?: (?:est|sont|a ete|ont ete))?(?: ?[:(] ?| )${ABSENT}\b`,
    String.raw` n'(?:est|a) pas (?:ete )?(?:retrouve|confirme|retenu)e?\b`,
    String.raw` ?\(-\)`,
    String.raw` ?[:=] ?(?:non|neant|aucune?|0)(?=$|\s?[.,;](?!\d))`,
  ),
);
const isAfterNon = matcherAt(String.raw`(?<=\bnon(?:-|\x20))(?<!: ?non.)`);

/** Gives the words that deny a match, if any. */
export function negationReader(
  layout: Layout,
  matches: readonly TextRange[],
): (match: TextRange) => TextRange | undefined {
  const { text } = layout.note;
  // The « sans » of the term « migraine sans aura » denies nothing else.
  const denials = findDenials(text).filter(({ start }) => !rangeAt(matches, start));
  const ends = scopeEnds(layout, findBreaks(text));
  return (match) =>
    triggerBefore(layout, denials, ends, match) ??
    denialAfter(text, match.end) ??
    (isAfterNon(text, match.start) && { start: match.start - 'non '.length, end: match.start - 1 });
}
