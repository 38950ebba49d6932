import fc from 'fast-check';
import { isRecord, type Json } from '../fhir/json.ts';

const TOKENS = [
  ...'{}[],:"\\<>&/=\'\0\n«“‘é',
  ...['null', '""', '{}', '[]', '-1', '1e999', '/*', '\\u12', '\ud800', '```', '"resourceType"', '"__proto__":'],
  ...['</', '/>', '<!--', '<![CDATA[', '<?a', '&#0;', ' xmlns="x"', ' value=""', '<a:b>', '<Patient>', '<div>'],
];
const ODD_VALUES: readonly Json[] = [
  ...[null, true, -1, 0, 1.5, 1e21, [], [[]], [null], {}, [{}], { resourceType: 'Patient' }, { extension: [{}] }],
  ...['', ' ', '#', '.', '*', '(', '|', '%', 'a:b/c', '$this', 'urn:uuid:1', '2020-13-45', 'constructor', '__proto__'],
];

/** The bytes after a few cuts, insertions and copies. */
export function mutatedBytes(sample: Uint8Array): fc.Arbitrary<Buffer> {
  const place = fc.noBias(fc.nat(sample.length));
  const piece = fc.oneof(
    fc.constantFrom(...TOKENS).map((token) => Buffer.from(token)),
    fc.uint8Array({ maxLength: 4 }),
    fc.tuple(place, fc.nat(80)).map(([from, length]) => sample.subarray(from, from + length)),
  );
  const cut = fc.oneof(fc.constant('overwrite' as const), fc.nat(12));
  return fc
    .array(fc.tuple(place, cut, piece), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce(
        (bytes, [at, length, added]) =>
          Buffer.concat([
            bytes.subarray(0, at),
            added,
            bytes.subarray(at + (length === 'overwrite' ? added.length : length)),
          ]),
        Buffer.from(sample),
      ),
    );
}

function slotsOf(value: Json): [Record<string, Json>, string][] {
  if (!isRecord(value) && !Array.isArray(value)) return [];
  const holder: Record<string, Json> = Object(value);
  return Object.entries(holder).flatMap(([key, child]) => [[holder, key], ...slotsOf(child)]);
}

/** Well-formed JSON in which a few values are removed, replaced by odd ones, or copied from elsewhere in it. */
export function mutatedJson(sample: object): fc.Arbitrary<string> {
  const text = JSON.stringify(sample);
  const count = slotsOf(JSON.parse(text)).length;
  const slot = fc.noBias(fc.nat(count - 1));
  const change = fc.oneof(
    fc.constantFrom(undefined, ...ODD_VALUES).map((value) => ({ value })),
    slot,
  );
  return fc.array(fc.tuple(slot, change), { minLength: 1, maxLength: 4 }).map((edits) => {
    const copy: Json = JSON.parse(text);
    const slots = slotsOf(copy);
    for (const [at, what] of edits) {
      const [from, fromKey = ''] = (typeof what === 'number' && slots[what]) || [];
      const [holder = {}, key = ''] = slots[at] ?? [];
      Object.assign(holder, { [key]: structuredClone(typeof what === 'number' ? from?.[fromKey] : what.value) });
    }
    return JSON.stringify(copy);
  });
}
