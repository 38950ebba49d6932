import type { InstanceNode } from '../../formats/node.ts';
import { message, type Message } from '../../issue.ts';
import { memoised } from '../../memo.ts';
import { containerOf } from '../references/resolve.ts';
import { excerpt, forType, type RuleContext } from '../rule.ts';
import { markupFaults } from './markup.ts';
import { attributeOf, readXhtml, type XhtmlElement } from './xhtml.ts';

/** What a `#…` link may point to: ids in the resource, and anchors in its narratives. */
const anchorsOf = memoised((scope: InstanceNode): ReadonlySet<string> => {
  const anchors = new Set<string>();
  const visit = (node: InstanceNode): void => {
    if (node.name === 'id' && node.value) anchors.add(node.value);
    if (node.type === 'xhtml')
      for (const [, anchor = ''] of node.value?.matchAll(/\s(?:id|name)\s*=\s*["']([^"']*)/g) ?? [])
        anchors.add(anchor);
    node.children.forEach(visit);
  };
  visit(scope);
  return anchors;
});

function isAnchor(fragment: string, div: InstanceNode): boolean {
  // The narratives of a Bundle are shown together.
  const scopes = [div.rootResource, containerOf(div)?.container];
  return scopes.some((scope) => scope && anchorsOf(scope).has(fragment));
}

function linkFault(link: string, isImage: boolean, div: InstanceNode): Message | undefined {
  const found = excerpt(link);
  if (link.startsWith('#'))
    return link === '#' || isAnchor(link.slice(1), div) ? undefined : message('narrative-link-unresolved', { found });
  if (/^\s*(javascript|vbscript):/i.test(link)) return message('narrative-link-active', { found });
  if (!isImage && /^(urn|cid):/.test(link)) return message('narrative-link-scheme', { found });
  return link === '' || (!link.startsWith('data:') && /[\s"<>^`{}\\]/.test(link))
    ? message('narrative-link-malformed', { found })
    : undefined;
}

function checkLanguage(div: InstanceNode, elements: readonly XhtmlElement[], context: RuleContext): void {
  const expected = div.parent?.parent?.resourceType === undefined ? undefined : div.resource.text('language');
  const [root] = elements;
  if (!expected || !root) return;
  const found = attributeOf(root, 'lang') ?? attributeOf(root, 'xml:lang');
  if (found !== undefined && found !== expected)
    context.report('warning', div, message('narrative-language', { found, expected }), { range: div.labelRange });
}

export const narrativeRule = forType('xhtml', (div, context) => {
  if (div.value === undefined) return;
  const elements = readXhtml(div.value);
  const details = { range: div.labelRange };
  if (!Array.isArray(elements)) {
    // In XML, the reader has already said so.
    if (div.writtenAs !== 'element') context.report('error', div, elements, details);
    return;
  }
  for (const fault of markupFaults(elements)) context.report('error', div, fault, details);
  for (const element of elements) {
    const isImage = element.name === 'img';
    const link =
      isImage || element.name === 'a' || element.name === 'area'
        ? attributeOf(element, isImage ? 'src' : 'href')
        : undefined;
    const fault = link === undefined ? undefined : linkFault(link, isImage, div);
    if (fault) context.report('error', div, fault, details);
  }
  checkLanguage(div, elements, context);
});
