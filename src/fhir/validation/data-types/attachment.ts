import { sha1 } from '@noble/hashes/legacy';
import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import { extensionOf, extensionsOf } from '../../packages/extensions.ts';
import { allOf, forType, type Check, type Rule } from '../rule.ts';
import { isBase64 } from './primitives.ts';

/** The number of bytes that base64 text stands for. */
export const decodedSize = (base64: string): number => Math.floor((base64.replace(/[\s=]/g, '').length * 3) / 4);

function hashOf(base64: string): string {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return btoa(String.fromCharCode(...sha1(bytes)));
}

export const attachmentRule = forType('Attachment', (attachment, context) => {
  const data = attachment.text('data');
  if (data === undefined) {
    const isDescribed = ['data', 'url', 'contentType', 'language', 'extension'].some((name) => attachment.child(name));
    if (!isDescribed) context.report('warning', attachment, message('attachment-no-content', {}));
    return;
  }
  const [size, hash] = [attachment.child('size'), attachment.child('hash')];
  if (!(size ?? hash) || !isBase64(data)) return;
  const bytes = decodedSize(data);
  if (size?.value && !size.isFaulty && Number(size.value) !== bytes) {
    const what = message('attachment-size', { found: size.value, expected: bytes });
    context.report('error', size, what, { remedy: { kind: 'set', value: bytes } });
  }
  const expected = hash?.value && isBase64(hash.value) ? hashOf(data) : undefined;
  if (hash && expected && hash.value?.replace(/\s/g, '') !== expected) {
    context.report('error', hash, message('attachment-hash', { expected }), {
      remedy: { kind: 'set', value: expected },
    });
  }
});

function sizeOf(node: InstanceNode): number {
  const data = node.value ?? node.text('data');
  return data === undefined ? Number(node.text('size') ?? 0) : decodedSize(data);
}

export const attachmentLimitsRule: Rule = ({ type, elements }) => {
  if (type !== 'Attachment' && type !== 'base64Binary') return undefined;
  return allOf(
    elements.map((element): Check | undefined => {
      const max = extensionOf(element.definition, 'maxSize')?.valueDecimal;
      const mimeTypes = extensionsOf(element.definition, 'mimeType').flatMap(({ valueCode }) => valueCode ?? []);
      if (max === undefined && mimeTypes.length === 0) return undefined;
      return (node, context) => {
        const found = sizeOf(node);
        if (max !== undefined && found > max)
          context.report('error', node, message('attachment-too-large', { found, max }), { element });
        const contentType = node.child('contentType');
        if (
          !contentType?.value ||
          mimeTypes.length === 0 ||
          mimeTypes.includes(contentType.value.replace(/\s*;.*/, ''))
        )
          return;
        context.report(
          'error',
          contentType,
          message('attachment-type', { found: contentType.value, expected: mimeTypes.join(', ') }),
          { element },
        );
      };
    }),
  );
};
