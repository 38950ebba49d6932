import { fail } from '../problem.ts';

const WORD = '0-9A-Za-z_À-ÖØ-öø-ÿŒœŸ';
const CLASSES: Readonly<Record<string, string>> = { w: WORD, d: '0-9', s: ' \\t\\n\\r\\f\u00a0\u202f' };
const CLASS_ITEM = /(\\.|[^\\])(?:-(\\.|[^\\]))?/gsu;
/** A bracket class, an escape, a special group, a repetition, or one character. */
const TOKEN = /\[\^?(?:\\.|[^\]\\])*\]|\\.|\(\?.|\{\d*,?\d*\}|./gsu;
/** PostgreSQL's limit, the lowest of the three. */
const MOST_REPEATS = 255;

const bothCases = (text: string): string[] =>
  [...new Set([text, text.toLowerCase(), text.toUpperCase()])].filter((form) => form.length === text.length);

const isAscii = (text: string): boolean => /^[\0-\x7f]*$/.test(text);

function classItem(item: string, refuse: (part: string) => never): string {
  if (/^\\[^tnrf\W]$/.test(item)) return CLASSES[item.slice(1)] ?? refuse(item);
  // Java gives [ and && a meaning inside brackets.
  if (item === '[' || item === '&') return `\\${item}`;
  return isAscii(item) ? item : bothCases(item).join('');
}

function translate(token: string, wordBoundary: string, refuse: (part: string) => never): string {
  if (token.startsWith('[')) {
    const [, open = '', items = ''] = /^(\[\^?)(.*)\]$/su.exec(token) ?? [];
    if (items === '' || items.includes('[:')) refuse(token);
    return `${open}${items.replace(CLASS_ITEM, (item) => classItem(item, refuse))}]`;
  }
  if (token === '\\b') return wordBoundary;
  if (/^\\[^tnrf\W]$/.test(token)) {
    const letter = token.slice(1);
    return `[${letter === letter.toLowerCase() ? '' : '^'}${CLASSES[letter.toLowerCase()] ?? refuse(token)}]`;
  }
  if (token.startsWith('(?') && token !== '(?:') refuse(token);
  if (token === '{') return '\\{';
  if (token.startsWith('{') && (!/^\{\d/.test(token) || token.match(/\d+/g)?.some((n) => Number(n) > MOST_REPEATS))) {
    refuse(token);
  }
  const letter = token.replace(/^\\/, '');
  return isAscii(token) ? token : `[${bothCases(letter).join('')}]`;
}

/**
 * Rewrites a pattern so that DuckDB (RE2), PostgreSQL and Spark (Java) read it alike, whatever the server's locale:
 * accented letters are given in both cases, and shorthand classes are spelled out.
 */
export function portablePattern(pattern: string, wordBoundary = '\\b'): string {
  // Case is always ignored, so Python's flag for it says nothing more.
  const source = pattern.normalize('NFC').replace(/^\(\?i\)/, '');
  try {
    new RegExp(source);
  } catch {
    fail('pattern-invalid', { value: pattern });
  }
  const refuse = (part: string): never => fail('pattern-unportable', { subject: part, value: pattern });
  return source.replace(TOKEN, (token) => translate(token, wordBoundary, refuse));
}
