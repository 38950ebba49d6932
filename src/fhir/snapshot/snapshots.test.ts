import { expect, test } from 'vitest';
import { bundledLibrary, libraryWith } from '../../testing/library.ts';
import { CORE, profile, TEST_BASE } from '../../testing/validation.ts';
import { snapshotsOf } from './snapshots.ts';

function generate(...profiles) {
  const library = libraryWith(...profiles);
  const { elements, problems } = snapshotsOf(library).generate(library.find('StructureDefinition', profiles[0].url));
  return {
    ids: elements.map(({ id }) => id),
    at: (id) => elements.find((element) => element.id === id),
    codes: problems.map(({ what }) => what.code),
  };
}
const bySystem = { slicing: { discriminator: [{ type: 'value', path: 'system' }], rules: 'open' } };

test('regenerates the snapshots that IPS publishes', () => {
  const facts = ({ id, min, max, type, mustSupport }) => [
    id,
    min,
    max,
    type?.map(({ code }) => code),
    mustSupport ?? false,
  ];
  const profiles = bundledLibrary
    .index('hl7.fhir.uv.ips#2.0.0')
    .artefacts.filter(({ kind }) => kind.endsWith('-profile'));
  expect(profiles.length).toBeGreaterThan(25);
  for (const { url } of profiles) {
    const located = bundledLibrary.find('StructureDefinition', url);
    expect(snapshotsOf(bundledLibrary).generate(located).elements.map(facts)).toEqual(
      located.resource.snapshot.element.map(facts),
    );
  }
});

test('a re-slice follows its slice and inherits from it, across profiles', () => {
  const parent = profile('parent', 'Patient', {
    identifier: bySystem,
    'identifier:a': { min: 1 },
    'identifier:a.system': { fixedUri: 'urn:a' },
    'identifier:b': {},
  });
  const { ids, at } = generate(
    profile(
      'child',
      'Patient',
      { 'identifier:a/x': {}, 'identifier:a/x.value': { min: 1 } },
      { baseDefinition: parent.url },
    ),
    parent,
  );
  expect(ids.filter((id) => /identifier:[^.]*$/.test(id))).toEqual([
    'Patient.identifier:a',
    'Patient.identifier:a/x',
    'Patient.identifier:b',
  ]);
  expect(at('Patient.identifier:a/x').min).toBe(0);
  expect(at('Patient.identifier:a/x.system').fixedUri).toBe('urn:a');
});

test('a differential without ids is read by its order', () => {
  const written = profile('p', 'Patient', {
    identifier: bySystem,
    'identifier:a': {},
    'identifier:a.system': { min: 1 },
    name: { min: 1 },
  });
  for (const element of written.differential.element) delete element.id;
  const { at } = generate(written);
  expect([at('Patient.identifier:a.system').min, at('Patient.identifier.system'), at('Patient.name').min]).toEqual([
    1,
    undefined,
    1,
  ]);
});

test('a renamed choice is a type slice; a mandatory one closes the choice', () => {
  const { at } = generate(profile('p', 'Observation', { valueQuantity: { min: 1 }, 'valueQuantity.unit': { min: 1 } }));
  expect(at('Observation.value[x]')).toMatchObject({
    min: 1,
    type: [{ code: 'Quantity' }],
    slicing: { rules: 'closed' },
  });
  expect(at('Observation.value[x]:valueQuantity.unit').min).toBe(1);
});

test('a type profile is opened instead of its type', () => {
  const { at } = generate(profile('p', 'Observation', { 'referenceRange.low.unit': { min: 1 } }));
  expect(at('Observation.referenceRange.low.comparator').max).toBe('0');
});

test('a content reference is opened from the unconstrained element', () => {
  const { at } = generate(profile('p', 'Questionnaire', { 'item.text': { min: 1 }, 'item.item.prefix': { min: 1 } }));
  expect(at('Questionnaire.item.item').contentReference).toBeUndefined();
  expect([at('Questionnaire.item.item.prefix').min, at('Questionnaire.item.item.text').min]).toEqual([1, 0]);
  expect(at('Questionnaire.item.item.item').contentReference).toBe(`${CORE}Questionnaire#Questionnaire.item`);
});

test('an extension slice takes its definition’s words and maximum', () => {
  const { at } = generate(
    profile('p', 'Patient', {
      'extension:place': { min: 1, type: [{ code: 'Extension', profile: [`${CORE}patient-birthPlace`] }] },
    }),
  );
  expect(at('Patient.extension')).toMatchObject({ min: 1, slicing: { discriminator: [{ path: 'url' }] } });
  expect(at('Patient.extension:place')).toMatchObject({ max: '1', short: expect.stringMatching(/birth/i) });
});

test('a logical model adds elements to those of its parent', () => {
  const logical = (id, changes, baseDefinition) =>
    profile(id, id, changes, { kind: 'logical', derivation: 'specialization', type: TEST_BASE + id, baseDefinition });
  const parent = logical('A', { '': {}, a: { min: 1, max: '1', type: [{ code: 'string' }] } }, `${CORE}Base`);
  const child = logical(
    'B',
    { '': {}, b: { type: [{ code: 'Element' }] }, 'b.c': { type: [{ code: 'date' }] } },
    parent.url,
  );
  expect(generate(child, parent).ids).toEqual(['B', 'B.a', 'B.b', 'B.b.id', 'B.b.extension', 'B.b.c']);
});

test('new prose drops the old translation, and "..." appends', () => {
  const { at } = generate(profile('p', 'Patient', { gender: { short: 'Sex', definition: '... More.' } }));
  expect(at('Patient.gender')._short).toBeUndefined();
  expect(at('Patient.gender').definition).toMatch(/^Administrative Gender.* More\.$/);
});

test.each([
  [{ colour: { min: 1 } }, 'snapshot-unknown-element'],
  [{ gender: { max: '*' } }, 'snapshot-cardinality-widened'],
  [{ gender: { type: [{ code: 'Coding' }] } }, 'snapshot-type-widened'],
  [{ gender: { binding: { strength: 'example' } } }, 'snapshot-binding-weakened'],
])('%j is a defect of the profile', (changes, code) => {
  expect(generate(profile('p', 'Patient', changes)).codes).toEqual([code]);
});

test('a missing or circular base ends with a message', () => {
  const deriving = (id, base) => profile(id, 'Patient', {}, { baseDefinition: TEST_BASE + base });
  expect(() => generate(deriving('a', 'gone'))).toThrow(/snapshot-base-missing/);
  expect(() => generate(deriving('a', 'b'), deriving('b', 'a'))).toThrow(/snapshot-circular/);
});

test('naming a type narrows the value of an extension, but no other choice', () => {
  const codesOf = (type, changes) =>
    generate(profile('p', type, changes))
      .at(`${type}.value[x]`)
      .type.map(({ code }) => code);
  expect(codesOf('Extension', { valueString: {}, valueCode: {} })).toEqual(['code', 'string']);
  const type = [{ code: 'code' }, { code: 'string' }];
  expect(codesOf('Extension', { 'value[x]': { type }, valueString: {} })).toEqual(['code', 'string']);
  expect(codesOf('Extension', { valueString: { max: '0' } })).toContain('boolean');
  expect(codesOf('Observation', { valueString: {} })).toContain('Quantity');
});

test('a choice may be named after a profile of Quantity', () => {
  const { at, codes } = generate(profile('p', 'Observation', { valueSimpleQuantity: { min: 1 } }));
  expect([at('Observation.value[x]:valueQuantity').min, codes]).toEqual([1, []]);
});

test.each(['identifier.system', 'identifier:National.system'])('%s belongs to the slice that it follows', (child) => {
  const { at } = generate(
    profile('p', 'Patient', { identifier: bySystem, 'identifier:national': {}, [child]: { min: 1 } }),
  );
  expect(at('Patient.identifier:national.system').min).toBe(1);
});

test('an inherited invariant cannot be replaced', () => {
  const constraint = [{ key: 'pat-1', severity: 'error', human: 'Anything', expression: 'true' }];
  const { at } = generate(profile('p', 'Patient', { contact: { constraint } }));
  expect(at('Patient.contact').constraint.find(({ key }) => key === 'pat-1').expression).toContain('name.exists()');
});
