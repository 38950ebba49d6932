import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bundledLibrary as library } from '../../../testing/library.ts';
import { guideStructures, structuresIn } from '../../../testing/profiles.ts';
import { convert } from '../../elements/convert.ts';
import type { InstanceNode } from '../../formats/node.ts';
import { isPrimitiveType } from '../../formats/primitive-types.ts';
import type { Json, JsonPointer } from '../../json.ts';
import { settle } from '../../pending.ts';
import { validate, type ValidationResult } from '../../validation/validate.ts';
import { descendantsOf } from '../context.ts';
import { editJson, type JsonEdit } from '../edits/edit-json.ts';
import { bindingOf, discriminatorPaths, membershipOf, prescribedValue, type Path } from '../field-rules.ts';
import { generateExample } from './generate.ts';

const examples = [];
for (const structure of [...guideStructures(), ...structuresIn(library, 'hl7.fhir.uv.ips#2.0.0')]) {
  // Its example holds those of the others, and would take most of the draws.
  if (structure.type === 'Bundle') continue;
  const check = (text: string) => settle(() => validate(text, library, { profiles: [structure] }));
  const { text } = await settle(() => generateExample(structure, { fill: 'all' }));
  examples.push({ structure, text, check, result: await check(text) });
}

const valueAt = (text: string, pointer: JsonPointer): Json =>
  pointer.reduce((value, step) => value[step], JSON.parse(text));

const holdersOf = (node: InstanceNode): InstanceNode[] => (node.parent ? [node, ...holdersOf(node.parent)] : []);

/** An item that no longer fits an optional slice is simply another item, and may well be valid. */
const tellsOptionalSlice = (node: InstanceNode, { fieldAt }: ValidationResult): boolean =>
  holdersOf(node).some((holder, depth, holders) => {
    const field = fieldAt(holder)!;
    const stems = holders
      .slice(0, depth)
      .map(({ stem }) => stem)
      .reverse();
    const overlaps = (path: Path) =>
      path.every((step, at) => step.kind !== 'child' || step.name === (stems[at] ?? step.name));
    return field.min === 0 && discriminatorPaths(field).some(overlaps);
  });

/** Each gives the edits that break one element in its own way, if that element can be broken so. */
const BREAKS: Record<string, (node: InstanceNode, result: ValidationResult, text: string) => JsonEdit[] | false> = {
  'dropping a required element': (node, result) => {
    const { sliceName, min } = result.fieldAt(node)!;
    const peers = node
      .parent!.all(node.stem)
      .filter((peer) => !sliceName || result.fieldAt(peer)!.sliceName === sliceName);
    const isBreakable = peers.length <= min && !tellsOptionalSlice(node, result);
    return isBreakable && [{ kind: 'remove', pointer: node.pointer, keep: node.parent!.pointer }];
  },
  'exceeding a maximum': (node, { fieldAt }, text) => {
    const { max, repeats } = fieldAt(node)!;
    const value = valueAt(text, node.pointer);
    if (!repeats) return [{ kind: 'set', pointer: node.pointer, value: [value, value] }];
    return max < Infinity && Array(max).fill({ kind: 'append', pointer: node.pointer.slice(0, -1), value });
  },
  'altering a fixed value': (node, result) => {
    const isFixed = holdersOf(node).some((holder) => {
      const steps = node.pointer.slice(holder.pointer.length);
      return steps.reduce((value, step) => value?.[step], prescribedValue(result.shapeAt(holder)!)) !== undefined;
    });
    const isBreakable = isFixed && node.writtenAs === 'string' && !tellsOptionalSlice(node, result);
    return isBreakable && [{ kind: 'set', pointer: node.pointer, value: `${node.value}x` }];
  },
  'leaving a binding': (node, { shapeAt, fieldAt }) => {
    const binding = bindingOf(shapeAt(node)!);
    const coding = { system: 'http://hl7.org/fhir/days-of-week', code: node.type === 'code' ? 'never' : 'mon' };
    const value = { code: coding.code, Coding: coding, CodeableConcept: { coding: [coding] } }[node.type!];
    const { sliceName, min, repeats } = fieldAt(node)!;
    if (binding?.strength !== 'required' || !value || (repeats && sliceName && min === 0)) return false;
    const isOut = membershipOf(binding, node.type === 'code' ? { code: coding.code } : coding).outcome === 'out';
    return isOut && [{ kind: 'set', pointer: node.pointer, value }];
  },
  'giving a wrong type': (node) => {
    const value = !isPrimitiveType(node.type!) || node.writtenAs !== 'string' ? 'text' : 12;
    return [{ kind: 'set', pointer: node.pointer, value }];
  },
};

const startsWith = (pointer: JsonPointer, start: JsonPointer) => start.every((step, at) => pointer[at] === step);

/** At the element, inside it, or on what holds it; and, if it was in a slice, on the list that now lacks that slice. */
function isAt(pointer: JsonPointer, node: InstanceNode, result: ValidationResult): boolean {
  const list = [...node.parent!.childPointer, node.name];
  if (startsWith(pointer, list)) return true;
  return holdersOf(node)
    .filter((holder) => holder === node || result.fieldAt(holder)!.sliceName !== undefined)
    .some((holder) => [holder, holder.parent!].some((place) => place.pointer.join() === pointer.join()));
}

describe('a valid example of a bundled profile gets an error at the place that is broken by', () => {
  it.each(Object.entries(BREAKS))('%s', async (_, breaking) => {
    const cases = await settle(() =>
      examples.flatMap((example) =>
        descendantsOf(example.result.root!).flatMap((node) => {
          const edits = node.type !== undefined && breaking(node, example.result, example.text);
          const name = `${example.structure.name} ${node.location}`;
          return edits ? [{ example, node, edits, [fc.toStringMethod]: () => name }] : [];
        }),
      ),
    );
    expect(cases.length).toBeGreaterThan(50);
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...cases), async ({ example, node, edits }) => {
        const { issues } = await example.check(editJson(example.text, edits));
        const errors = issues.filter(({ severity }) => severity === 'error');
        expect(errors.filter(({ pointer }) => isAt(pointer, node, example.result))).not.toEqual([]);
      }),
      { seed: 4, numRuns: 200 },
    );
  });
});

it('JSON → XML → JSON changes nothing in any of those examples', async () => {
  for (const { structure, text } of examples) {
    const back = await settle(() => convert(convert(text, 'xml', library, structure), 'json', library, structure));
    expect(JSON.parse(back)).toEqual(JSON.parse(text));
  }
});
