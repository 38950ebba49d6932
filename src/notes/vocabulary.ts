const list = (...groups: readonly string[]): readonly string[] => groups.flatMap((group) => group.split('|'));

/** The words that announce medical history, with their usual misspellings. */
export const DEFAULT_CUES = list('antécédent|antécédents|antécédant|antécédants', 'ATCD|ATCDs|ATCDT|ATCDTs');

/** The words and signs at which a cue stops. */
export const DEFAULT_TERMINATIONS = list(
  'et|mais|ni',
  'cependant|toutefois|néanmoins|pourtant|par contre|en revanche|alors que|tandis que|bien que|malgré',
  'sauf|hormis|excepté',
  'car|parce que|puisque|en raison|à cause|du fait',
  'qui|que|qu’',
  'avec',
  ',|;|.|(|)|"',
);

/** The default cues, as a pattern for folded text. */
export const CUE_WORD = '(?:anteced[ea]nts?|atcdt?s?)';
