import DOMPurify from 'dompurify';
import { Marked } from 'marked';
import { definitionHref, hasPage } from '../../catalogue/links.ts';
import { isServerAddress } from '../../settings/settings-format.ts';

/** Where a text's relative links lead: to a package's own pages, or else to its publisher's site. */
export interface LinkBase {
  readonly packageId?: string;
  readonly site?: string;
}

const ALLOWED_TAGS = (
  'a abbr b blockquote br caption code dd del dl dt em hr i kbd li ol p pre s strong sub sup ' +
  'table tbody td th thead tr u ul'
).split(' ');
const ALLOWED_ATTR = ['href', 'title', 'colspan', 'rowspan', 'start'];

// A definition's headings must not enter the page's outline, and its images would call on other sites.
const markdown = new Marked({
  walkTokens(token) {
    if (token.type === 'image') Object.assign(token, { type: 'link' });
  },
  renderer: {
    heading({ tokens }) {
      return `<p><strong>${this.parser.parseInline(tokens)}</strong></p>`;
    },
  },
});

function targetOf(href: string, { packageId, site }: LinkBase): string | undefined {
  const [, type, id] = /^(\w+)-([\w.-]+)\.html(?:#.*)?$/.exec(href.replace(/^\.\//, '')) ?? [];
  if (hasPage(type) && id) return definitionHref(type, id, packageId);
  if (href.startsWith('#') || href === '') return undefined;
  const base = isServerAddress(site) ? site.replace(/\/(?:[^/]*\.html)?$|$/, '/') : undefined;
  const url = URL.canParse(href, base) ? new URL(href, base).href : undefined;
  return isServerAddress(url) || href.startsWith('mailto:') ? url : undefined;
}

/** Markdown as HTML that can only show text and links. */
export function markdownHtml(text: string, base: LinkBase): string {
  // FHIR writes a link to a type as [[[Patient]]].
  const linked = text.replace(/\[\[\[(\w+)([\w.]*)\]\]\]/g, '[$1$2](StructureDefinition-$1.html)');
  const holder = document.createElement('div');
  holder.append(
    DOMPurify.sanitize(markdown.parse(linked, { async: false }), {
      ALLOWED_TAGS,
      ALLOWED_ATTR,
      ALLOW_DATA_ATTR: false,
      ALLOW_ARIA_ATTR: false,
      RETURN_DOM_FRAGMENT: true,
    }) ?? '',
  );
  for (const anchor of holder.querySelectorAll('a')) {
    const href = targetOf(anchor.getAttribute('href') ?? '', base);
    if (href === undefined) anchor.replaceWith(...anchor.childNodes);
    else if (href.startsWith('#')) anchor.href = href;
    else Object.assign(anchor, { href, target: '_blank', rel: 'noreferrer', textContent: anchor.textContent || href });
  }
  return holder.innerHTML;
}
