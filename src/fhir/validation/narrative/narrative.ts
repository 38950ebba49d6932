import type { InstanceNode } from '../../formats/node.ts';
import { message, type Message } from '../../issue.ts';
import { isBase64 } from '../data-types/primitives.ts';
import { excerpt, forType, type RuleContext } from '../rule.ts';
import { countFault, countIds, countIdsAround, hasAnchor } from './anchors.ts';
import { markupFaults } from './markup.ts';
import { attributeOf, readXhtml, unescaped, type XhtmlElement } from './xhtml.ts';

const DATA_URL = /^data:\s*(?:[\w.+-]+\/[\w.+-]+)?((?:;[^;,]+)*),([^,]+)$/;

function isDataUrl(link: string): boolean {
  const [, parameters = '', data] = DATA_URL.exec(link) ?? [];
  return data !== undefined && (!parameters.endsWith(';base64') || isBase64(data));
}

function linkFault(written: string, isImage: boolean, div: InstanceNode): Message | undefined {
  const link = unescaped(written);
  const found = excerpt(link);
  if (link.startsWith('#')) {
    if (isImage) return countFault(link, countIds(link.slice(1), div.rootResource));
    return link === '#' || hasAnchor(link.slice(1), div) ? undefined : countFault(link, 0);
  }
  if (/^\s*(javascript|vbscript):/i.test(link)) return message('narrative-link-active', { found });
  if (!isImage && /^(urn|cid):/.test(link)) return message('narrative-link-scheme', { found });
  const isMalformed = link.startsWith('data:') ? !isDataUrl(link) : link === '' || /[\s"<>^`{}\\]/.test(link);
  return isMalformed ? message('narrative-link-malformed', { found }) : undefined;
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
    // In XML, the reader has already said what is not well formed.
    if (div.writtenAs !== 'element' || elements.code === 'xml-instruction')
      context.report('error', div, elements, details);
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
    const found = attributeOf(element, 'idref');
    const count = found === undefined ? 1 : countIdsAround(found, div);
    if (found && count === 0) context.report('warning', div, message('narrative-link-unresolved', { found }), details);
    if (found && count > 1)
      context.report('error', div, message('narrative-link-ambiguous', { found, count }), details);
  }
  checkLanguage(div, elements, context);
});
