import { message, type Message } from '../../issue.ts';
import type { XhtmlElement } from './xhtml.ts';

export const words = (list: string): Set<string> => new Set(list.split(' '));

const byName = (lists: Record<string, string>): ReadonlyMap<string, Set<string>> =>
  new Map(Object.entries(lists).flatMap(([names, list]) => names.split(' ').map((name) => [name, words(list)])));

/** The elements that hold no text, with all that they may hold. */
const CONTENT = byName({
  table: 'caption col colgroup thead tfoot tbody tr',
  'thead tfoot tbody': 'tr',
  tr: 'th td',
  'ul ol': 'li',
  dl: 'dt dd',
  map: 'area',
  'area br hr img': '',
});
const PARENTS = byName({
  'caption colgroup thead tfoot tbody': 'table',
  col: 'colgroup table',
  tr: 'table thead tfoot tbody',
  'th td': 'tr',
  li: 'ul ol',
  'dt dd': 'dl',
});
const INLINE = 'a abbr acronym b bdo big cite code dfn em i kbd q samp small strong sub sup tt var';
/** What an element may not be inside, at any depth. */
const EXCLUSIONS = byName({
  'div ol pre table ul': `${INLINE} address caption dd dt h1 h2 h3 h4 h5 h6 p pre span`,
  'blockquote p': 'p',
  ...Object.fromEntries(INLINE.split(' ').map((name) => [name, name])),
});

/** Why an element, or its text, may not stand where it does. */
export function nestingFault({ name, parent, hasText }: XhtmlElement): Message | undefined {
  if (!parent) return undefined;
  if (CONTENT.get(parent.name)?.has(name) === false || PARENTS.get(name)?.has(parent.name) === false)
    return message('narrative-misplaced', { name, parent: parent.name });
  const excluded = EXCLUSIONS.get(name);
  for (let outer: XhtmlElement | undefined = parent; excluded && outer; outer = outer.parent) {
    if (!excluded.has(outer.name)) continue;
    return outer.name === 'p'
      ? message('narrative-block-in-paragraph', { name })
      : message('narrative-misplaced', { name, parent: outer.name });
  }
  return hasText && CONTENT.has(name) ? message('narrative-text-misplaced', { name }) : undefined;
}
