import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { LIMITS } from '../../fhir/limits.ts';
import { decodeShare, encodeShare } from './share-link.ts';

const stored = readFileSync(new URL('fixtures/share-link-1.txt', import.meta.url), 'utf8').split('share=')[1]!;
const linkOf = (content: unknown) => `1.${deflateSync(JSON.stringify(content)).toString('base64url')}`;

test('a link of the first format opens, even wrapped and followed by punctuation', async () => {
  for (const link of [stored, `${stored.slice(0, 40)}\n${stored.slice(40).trim()}).`]) {
    const { name, profile, text } = await decodeShare(link);
    expect([name, profile?.packageId]).toEqual(['Éloïse Exemple', 'hl7.fhir.uv.ips#2.0.0']);
    expect(JSON.parse(text).birthDate).toBe('1970-01-01');
  }
});

test('any text comes back as it was, from a link that needs no escaping', async () => {
  const property = fc.asyncProperty(fc.string(), fc.string({ unit: 'binary' }), async (name, text) => {
    const link = await encodeShare({ name, text });
    expect(encodeURIComponent(link)).toBe(link);
    expect(await decodeShare(link)).toEqual({ name, text });
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test.each([
  ['cut short', stored.slice(0, -12), 'damagedLink'],
  ['empty', '', 'damagedLink'],
  ['of something else', linkOf({ name: 1 }), 'damagedLink'],
  ['of a later format', `2${stored.slice(1)}`, 'laterFormat'],
])('a link that is %s is refused', async (_, link, reason) => {
  await expect(decodeShare(link)).rejects.toMatchObject({ reason });
});

test('a link cannot unpack to more than a resource may hold', async () => {
  const link = linkOf({ name: 'a', text: ' '.repeat(LIMITS.resourceBytes) });
  await expect(decodeShare(link)).rejects.toMatchObject({ reason: 'damagedLink' });
});
