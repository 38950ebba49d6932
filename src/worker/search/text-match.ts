import { folded } from '../../fhir/terminology/displays.ts';

const LINKING_WORDS = new Set('a an and of the d de des du et l la le les un une'.split(' '));

/** The words to look for, so that "date de décès" finds "Date du décès". */
export function termsOf(query: string): string[] {
  const words = folded(query)
    .split(/[\s']+/)
    .filter(Boolean);
  const telling = words.filter((word) => !LINKING_WORDS.has(word));
  return telling.length > 0 ? telling : words;
}

/** Folded texts by importance. Names are on lines of their own, so that a whole name can be told from a part. */
export interface Haystack {
  readonly names: string;
  readonly rest: string;
}

export function haystack(names: readonly (string | undefined)[], rest: readonly (string | undefined)[]): Haystack {
  return { names: folded(names.join('\n')), rest: folded(rest.join('\n')) };
}

function startsWord(text: string, term: string): boolean {
  for (let at = text.indexOf(term); at >= 0; at = text.indexOf(term, at + 1)) {
    if (!/[a-z0-9]/.test(text.charAt(at - 1))) return true;
  }
  return false;
}

function termScore({ names, rest }: Haystack, term: string): number {
  if (startsWord(names, term)) return 6;
  // Inside a name, as `ratio` in `FrRatioUcum`. Inside prose it would be noise: `ins` in `contains`.
  if (names.includes(term)) return 3;
  return startsWord(rest, term) ? 1 : 0;
}

const WHOLE_NAME_SCORE = 12;

/** Zero unless every term is found; highest when the terms are a whole name. */
export function matchScore(text: Haystack, terms: readonly string[]): number {
  let total = 0;
  for (const term of terms) {
    const score = termScore(text, term);
    if (score === 0) return 0;
    total += score / terms.length;
  }
  const isWholeName = (name: string): boolean =>
    name.endsWith(terms.at(-1) ?? '') && termsOf(name).join() === terms.join();
  return total > 0 && text.names.split('\n').some(isWholeName) ? WHOLE_NAME_SCORE : total;
}

/** Where the terms stand in a text as it is written, as ordered `[start, end]` pairs that do not overlap. */
export function matchRanges(text: string, terms: readonly string[]): [number, number][] {
  const units = text.split('').map(folded);
  const origins = units.flatMap((unit, at) => Array<number>(unit.length).fill(at));
  const whole = units.join('');
  const found = terms.flatMap((term): [number, number][] => {
    const at = whole.indexOf(term);
    return at < 0 ? [] : [[origins[at] ?? 0, (origins[at + term.length - 1] ?? 0) + 1]];
  });
  const ranges: [number, number][] = [];
  for (const range of found.sort(([left], [right]) => left - right)) {
    const last = ranges.at(-1);
    if (last && range[0] <= last[1]) last[1] = Math.max(last[1], range[1]);
    else ranges.push(range);
  }
  return ranges;
}
