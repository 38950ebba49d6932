import { XHTML_NAMESPACE } from '../../formats/xml-reader.ts';
import { message, type Message } from '../../issue.ts';
import { nestingFault, words } from './nesting.ts';
import { attributeOf, type XhtmlElement } from './xhtml.ts';

/** The basic formatting of HTML 4.0 (chapters 7 to 11 and 15), links and images, as txt-1 lists them. */
const ELEMENTS = words(
  'a abbr acronym address area b bdo big blockquote br caption cite code col colgroup dd dfn div dl dt em h1 h2 h3 h4 h5 h6 hr i ' +
    'img kbd li map ol p pre q samp small span strong sub sup table tbody td tfoot th thead tr tt ul var',
);
const ATTRIBUTES = words(
  'abbr accesskey align axis char charoff class colspan dir headers id idref lang rowspan scope span style tabindex title valign width ' +
    'xml:lang xml:space xmlns',
);
const OWN_ATTRIBUTES: Readonly<Record<string, Set<string>>> = {
  a: words('charset coords href hreflang name rel rev shape type'),
  area: words('alt coords href nohref shape'),
  blockquote: words('cite'),
  img: words('alt border height ismap longdesc src usemap'),
  map: words('name'),
  pre: words('space'),
  q: words('cite'),
  table: words('border cellpadding cellspacing frame rules summary'),
  td: words('nowrap'),
};

/** What a narrative may not contain, and whether it says anything (txt-1, txt-2). */
export function markupFaults(elements: readonly XhtmlElement[]): Message[] {
  const [root] = elements;
  if (root?.name !== 'div') return [message('narrative-root', {})];
  const faults: Message[] = [];
  if (attributeOf(root, 'xmlns') === undefined) faults.push(message('narrative-root', {}));
  for (const element of elements) {
    const { name, attributes } = element;
    if (!ELEMENTS.has(name)) {
      faults.push(message('narrative-element', { name }));
      continue;
    }
    const misplaced = nestingFault(element);
    if (misplaced && ELEMENTS.has(element.parent?.name ?? '')) faults.push(misplaced);
    for (const [attribute, found] of attributes) {
      if (attribute === 'xmlns' && found !== XHTML_NAMESPACE)
        faults.push(message('xml-namespace', { name, found, expected: XHTML_NAMESPACE }));
      else if (!ATTRIBUTES.has(attribute) && !OWN_ATTRIBUTES[name]?.has(attribute) && !attribute.startsWith('xmlns:')) {
        faults.push(message('narrative-attribute', { attribute, name }));
      }
    }
  }
  if (!elements.some(({ hasText, name }) => hasText || name === 'img')) faults.push(message('narrative-empty', {}));
  return faults;
}
