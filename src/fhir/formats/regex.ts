import { cached } from '../memo.ts';

const ASCII_SPACE = ' \\t\\n\\x0B\\f\\r';
const NOT_ASCII_SPACE = '\\x00-\\x08\\x0E-\\x1F\\x21-\\uFFFF';
const compiled = new Map<string, RegExp | null>();

/** In FHIR's regexes `\s` is ASCII only; in JavaScript's it also takes the no-break spaces of French text. */
function withAsciiSpaces(source: string): string {
  let inClass = false;
  return source.replace(/\\.|[[\]]/gs, (token) => {
    if (token === '[' || token === ']') inClass = token === '[';
    if (token === '\\s') return inClass ? ASCII_SPACE : `[${ASCII_SPACE}]`;
    if (token === '\\S') return inClass ? NOT_ASCII_SPACE : `[^${ASCII_SPACE}]`;
    return token;
  });
}

/** A regex from a definition, or undefined if it is not one. Only Unicode classes call for the stricter `u` syntax. */
export function fhirRegex(source: string, flags = ''): RegExp | undefined {
  const compile = (): RegExp | null => {
    const [prefix = '', inline = ''] = /^\(\?([ims]+)\)/.exec(source) ?? [];
    const allFlags = new Set(`${flags}${inline}${/\\[pP]\{/.test(source) ? 'u' : ''}`);
    try {
      return new RegExp(withAsciiSpaces(source.slice(prefix.length)), [...allFlags].join(''));
    } catch {
      return null;
    }
  };
  return cached(compiled, `${flags}/${source}`, compile) ?? undefined;
}

/** A regex that must match a whole value. */
export const wholeValueRegex = (source: string): RegExp | undefined =>
  fhirRegex(source.replace(/^(\(\?[ims]+\))?([^]*)$/, '$1^(?:$2)$$'));
