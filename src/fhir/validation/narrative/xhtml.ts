import { message, type Message } from '../../issue.ts';
import { excerpt } from '../rule.ts';

export interface XhtmlElement {
  readonly name: string;
  readonly attributes: readonly (readonly [name: string, value: string])[];
  readonly parent: XhtmlElement | undefined;
  /** Whether it directly holds text other than blanks. */
  hasText: boolean;
}

const NAME = '[A-Za-z_][\\w:.-]*';
const TAG = new RegExp(`<(/?)(${NAME})((?:\\s+${NAME}\\s*=\\s*(?:"[^"<]*"|'[^'<]*'))*)\\s*(/?)>`, 'y');
const ATTRIBUTE = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const OTHER_MARKUP = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>/y;
const BAD_ENTITY = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)(\w*;?)/;
const NO_ATTRIBUTES: XhtmlElement['attributes'] = [];

export const attributeOf = (element: XhtmlElement, name: string): string | undefined =>
  element.attributes.find(([key]) => key === name)?.[1];

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** An attribute's value as a browser reads it. */
export const unescaped = (written: string): string =>
  written.replace(/&(?:#(x?[\da-fA-F]+)|(amp|lt|gt|quot|apos));/g, (entity, number?: string, name = '') => {
    const point = Number(`0${number}`);
    return ENTITIES[name] ?? (point <= 0x10ffff ? String.fromCodePoint(point) : entity);
  });

function attributesIn(written: string): XhtmlElement['attributes'] {
  if (written === '') return NO_ATTRIBUTES;
  const attributes: [string, string][] = [];
  ATTRIBUTE.lastIndex = 0;
  for (let found = ATTRIBUTE.exec(written); found; found = ATTRIBUTE.exec(written))
    attributes.push([found[1] ?? '', found[2] ?? found[3] ?? '']);
  return attributes;
}

const hasRepeats = (attributes: XhtmlElement['attributes']): boolean =>
  attributes.length > 1 && new Set(attributes.map(([name]) => name)).size < attributes.length;

function hasText(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (text.charCodeAt(at) > 0x20) return true;
  return false;
}

/**
 * Lists a narrative's elements in order, or says why it is not well formed. Narratives are most of the bytes of a
 * typical resource, and need only their tags read, so this is much lighter than an XML parser.
 */
export function readXhtml(text: string): XhtmlElement[] | Message {
  const elements: XhtmlElement[] = [];
  const malformed = (at: number): Message =>
    message('narrative-malformed', { found: excerpt(text.slice(at, at + 40)) });
  let open: XhtmlElement | undefined;
  let hasMarkupText = false;
  for (let offset = 0; offset < text.length;) {
    const start = text.indexOf('<', offset);
    if (!open?.hasText && hasText(text, offset, start < 0 ? text.length : start)) {
      if (!open) return malformed(offset);
      open.hasText = true;
    }
    if (start < 0) break;
    TAG.lastIndex = OTHER_MARKUP.lastIndex = start;
    const tag = TAG.exec(text);
    if (!tag) {
      if (!OTHER_MARKUP.test(text)) return malformed(start);
      if (open && text.startsWith('<?', start))
        return message('xml-instruction', { found: /[^\s?]*/.exec(text.slice(start + 2))?.[0] ?? '' });
      if (open && text.startsWith('<![', start)) open.hasText = true;
      [offset, hasMarkupText] = [OTHER_MARKUP.lastIndex, true];
      continue;
    }
    offset = TAG.lastIndex;
    const name = tag[2] ?? '';
    if (tag[1] ? name !== open?.name : !open && elements.length > 0) return malformed(start);
    if (tag[1]) open = open?.parent;
    else {
      const element: XhtmlElement = { name, attributes: attributesIn(tag[3] ?? ''), parent: open, hasText: false };
      if (hasRepeats(element.attributes)) return malformed(start);
      elements.push(element);
      if (!tag[4]) open = element;
    }
  }
  if (open) return message('xml-unclosed', { name: open.name });
  const entity = BAD_ENTITY.exec(hasMarkupText ? text.replace(new RegExp(OTHER_MARKUP, 'g'), '') : text);
  return entity ? message('xml-entity', { found: entity[0] }) : elements;
}
