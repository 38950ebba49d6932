import fc from 'fast-check';
import { expect, it } from 'vitest';
import { descendantsOf } from '../../fhir/authoring/context.ts';
import type { FormAction } from '../../fhir/authoring/form/actions.ts';
import { addableTo } from '../../fhir/authoring/form/addable.ts';
import type { FormItem } from '../../fhir/authoring/form/model.ts';
import { convert } from '../../fhir/elements/convert.ts';
import type { InstanceNode } from '../../fhir/formats/node.ts';
import { writeXml } from '../../fhir/formats/write.ts';
import { itemsUnder, TestForm } from '../../testing/form.ts';
import { bundledLibrary } from '../../testing/library.ts';
import { EditorDocument } from '../editor/document/editor-document.ts';

const OBSERVATION = String.raw`{
  "x-first": [1.50, {"kept" : 1e2}],
  "valueQuantity": { "x-inner": 0.10, "value": 1.50, "unit": "mg" },
  "status": "final",   "resourceType": "Observation",
  "code": {"coding": [{"code": "a", "system": "urn:a"}, {"code": "b"}], "text": "caf\u00e9"},
  "component": [
    { "valueInteger": 7, "code": { "text": "one" } },
    {"code":{"text":"two"},"valueRange":{"high":{"value":2.500},"low":{"value":1.0}}}
  ],
  "_issued": { "extension": [{ "valueDecimal": 3.140, "url": "https://calque.test/pi" }] },
  "contained": [{ "name": [{ "given": ["A", "B"], "_given": [null, { "id": "b" }] }], "resourceType": "Patient" }],
  "x-last": null
}
`;
const TASK = new TestForm('ror-task').text.replace('{', '{"x-first": [1.50],');
const VALUES = ['', '', '1.50', '007', 'true', '2026-12', 'a "quoted" \\ é\n😀', '{"a":'];

/** One of the things that the form lets a user do to an item on show. */
function actionOn(form: TestForm, item: FormItem, [kind, choice]: number[]): FormAction | undefined {
  const oneOf = <Value>(values: readonly Value[]): Value | undefined => values[choice! % values.length];
  const { key, subject, control, types, fields } = item;
  const value = oneOf(VALUES)!;
  const addable = fields &&
    kind! % 2 === 0 && [...fields.filter(({ canAdd }) => canAdd), ...addableTo(form.item(subject), '')];
  const actions: (FormAction | false | undefined)[] = [
    control?.kind === 'primitive' && { kind: 'set', key: subject, value },
    control?.kind === 'quantity' && { kind: 'set', key: control.valueKey, value },
    (control?.kind === 'code' || control?.kind === 'quantity') && {
      kind: 'pick',
      key: subject,
      choice: choice! % 3 ? { system: 'urn:b', code: 'b' } : { text: 'words' },
    },
    control?.kind === 'reference' && { kind: 'fill', key: subject, values: { reference: 'Patient/1' } },
    control?.kind === 'resource' && { kind: 'type', key, type: 'Patient' },
    types && { kind: 'type', key: subject, type: oneOf(types)! },
    item.canRemove && { kind: 'remove', key },
    key !== '' && { kind: 'move', key, by: oneOf([-1, 1] as const)! },
    (item.canBeAbsent || control?.kind === 'absent') && { kind: 'absent', key: subject, isAbsent: item.canBeAbsent },
    key !== '' && item.hasDetails && !fields && { kind: 'open', key: subject, isOpen: true },
    addable && addable[0] && { kind: 'add', key: oneOf(addable)!.key },
  ];
  const possible = actions.filter((action) => typeof action === 'object');
  return possible[kind! % possible.length];
}

/** Each value outside a node as it is written, with the names that lead to it, in the order of the text. */
function writtenOutside(form: TestForm, target?: InstanceNode): string[] {
  const isInside = (node?: InstanceNode): boolean =>
    node !== undefined && (node.start === target?.start || isInside(node.parent));
  const pathOf = (node: InstanceNode): string => (node.parent ? `${pathOf(node.parent)}.${node.name}` : '');
  return descendantsOf(form.form.validation.root!)
    .filter((node) => node.value !== undefined && !isInside(node))
    .map((node) => `${pathOf(node)} ${form.text.slice(node.start, node.end)}`);
}

/** All but what the profile prescribes for the parents, which goes when they have nothing else to say. */
const isTheUsers = (written: string): boolean => !/\.url |^\.(input|output)\.type\./.test(written);

function isSubsequence(part: readonly string[], whole: readonly string[]): boolean {
  let next = 0;
  for (const line of whole) if (line === part[next]) next++;
  return next === part.length;
}

it.each([
  ['Observation', OBSERVATION],
  ['Observation', OBSERVATION.replace(/\n\s*/g, '')],
  ['ror-task', TASK],
])('edits of a form change only their own field, and undo restores the text (%s, %#)', (profile, start) => {
  const draws = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { minLength: 8, maxLength: 20 });
  let changes = 0;
  fc.assert(
    fc.property(draws, (steps) => {
      const form = new TestForm(profile, start);
      const document = new EditorDocument('draft', { text: start, language: 'en' });
      const texts = [start];
      for (const [position, ...rest] of steps) {
        const items = itemsUnder(form.root);
        const item = items[position % items.length]!;
        const action = actionOn(form, item, rest);
        if (!action) continue;
        const isAdding = action.kind === 'add' || action.kind === 'open';
        const [others, all] = [
          writtenOutside(form, isAdding ? undefined : form.item(item.key).node),
          writtenOutside(form),
        ];
        form.do(action);
        const after = writtenOutside(form);
        expect(() => JSON.parse(form.text)).not.toThrow();
        expect(isSubsequence(others.filter(isTheUsers), after), JSON.stringify(action) + form.text).toBe(true);
        if (action.kind === 'move') expect(after.toSorted()).toEqual(all.toSorted());
        if (action.kind === 'set' && action.value !== '') expect(form.item(action.key).node?.value).toBe(action.value);
        expect(form.text).toContain(/"x-first": \[.*?\]/.exec(start)![0]);
        expect(form.errors.filter((error) => /empty|companion/.test(error))).toEqual([]);
        if (form.text !== document.text) texts.push(form.text);
        document.edit(form.text);
      }
      changes += texts.length - 1;
      for (const text of texts.toReversed()) {
        expect(document.text).toBe(text);
        document.undo();
      }
    }),
    { seed: 5, numRuns: 30 },
  );
  expect(changes).toBeGreaterThan(100);
});

it.each([
  ['Observation', JSON.stringify(JSON.parse(OBSERVATION, (key, value) => (/^x-/.test(key) ? undefined : value)))],
  ['ror-task', new TestForm('ror-task').text],
  ['Bundle', '{"resourceType":"Bundle","entry":[{"resource":{"resourceType":"Patient","active":true}}]}'],
])('the same edits of an XML draft give the same instance, and keep its comments (%s)', (profile, json) => {
  const asXml = (text: string): string => convert(text, 'xml', bundledLibrary);
  const contentOf = ({ form }: TestForm): string => writeXml(form.validation.root!);
  const kept = '<!-- kept --><x-unknown value="1"/>';
  const xml = asXml(json).replace(/(?=<\/\w+>\n$)/, kept);
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { minLength: 8, maxLength: 20 }), (steps) => {
      const [form, twin] = [
        new TestForm(profile, xml),
        new TestForm(profile, convert(asXml(json), 'json', bundledLibrary)),
      ];
      for (const [position, ...rest] of steps) {
        const items = itemsUnder(form.root);
        const action = actionOn(form, items[position % items.length]!, rest);
        if (!action) continue;
        expect(form.do(action)).toBe(twin.do(action));
        expect(contentOf(form), JSON.stringify(action)).toBe(contentOf(twin));
        expect(form.errors.filter((error) => error.startsWith('xml-'))).toEqual([]);
        expect(form.text).toContain(kept);
      }
    }),
    { seed: 5, numRuns: 20 },
  );
});
