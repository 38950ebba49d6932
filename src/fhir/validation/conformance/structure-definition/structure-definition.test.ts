import { describe, expect, test } from 'vitest';
import { CORE, issuesOf, profile, TEST_BASE } from '../../../../testing/validation.ts';

const TOOLS = 'http://hl7.org/fhir/tools/StructureDefinition/';
/** Comes first among the definitions, so that none of them is taken for the instance's own profile. */
const unrelated = { resourceType: 'ValueSet', url: 'urn:test:unrelated' };

const codes = async (instance, ...definitions) =>
  (await issuesOf({ ...instance, name: 'Test' }, unrelated, ...definitions))
    .filter(({ severity }) => severity !== 'unchecked')
    .map(({ severity, code }) => (severity === 'error' ? code : `${severity} ${code}`));
const patient = (changes, header?) => profile('test', 'Patient', changes, header);
const slicedBy = (path, rest = {}) => ({
  slicing: { discriminator: [{ type: 'value', path }], rules: 'open' },
  ...rest,
});
const rule = (key, expression, rest = {}) => ({ key, severity: 'error', human: 'Test', expression, ...rest });
const typed = (code, rest = {}) => ({ type: [{ code, ...rest }] });
const required = (name) => ({ binding: { strength: 'required', valueSet: `http://hl7.org/fhir/ValueSet/${name}` } });

test.each([
  [{ identifier: slicedBy('system'), 'identifier:a': { min: 1 }, 'identifier:a.system': { fixedUri: 'urn:a' } }, []],
  [{ 'deceased[x]': { type: [{ versioning: 'either' }] }, deceasedBoolean: {} }, ['element-required']],
  [{ nmae: { min: 1 } }, ['snapshot-unknown-element']],
  [{ gender: { max: '2' } }, ['snapshot-cardinality-widened']],
  [{ gender: { min: 1 }, name: { min: 1 } }, ['snapshot-out-of-order']],
  [{ gender: required('name-use') }, ['element-binding-widened']],
  [{ gender: { fixedString: 'male' } }, ['element-value-type']],
  [{ active: { isModifier: false } }, ['warning element-flag-changed']],
  [{ active: { isSummary: false } }, ['element-flag-changed']],
  [{ 'name.text': typed('markdown') }, ['snapshot-type-widened']],
  [{ contained: typed('Organization') }, []],
  [{ '': { fixedString: 'x' } }, ['element-value-type']],
  [{ '': { constraint: [rule('inv-1', 'name.exists()')] } }, ['constraint-key-taken']],
  [{ 'identifier:a': { min: 1 } }, ['slicing-undeclared']],
  [{ identifier: slicedBy('system'), 'identifier:a': slicedBy('use') }, ['slicing-redefined']],
  [{ identifier: slicedBy('system'), 'identifier:a': slicedBy('use'), 'identifier:a/b': {} }, []],
  [{ 'deceased[x]': slicedBy('$this') }, ['slicing-choice']],
  [{ 'deceased[x]:flag': typed('boolean') }, ['slicing-type-name']],
  [{ deceasedBoolean: { min: 1 }, deceasedDateTime: {} }, ['slicing-type-required']],
  [{ deceasedBoolean: {}, 'deceased[x]:deceasedBoolean': {} }, ['element-restated']],
  [{ active: { ...typed('boolean'), maxLength: 1 } }, ['element-property-type']],
  [{ gender: { meaningWhenMissing: 'Unknown' } }, ['element-property-misplaced']],
  [{ name: typed('HumanName', { profile: [`${CORE}SimpleQuantity`] }) }, ['element-profile-type']],
  [
    { 'modifierExtension:a': typed('Extension', { profile: [`${CORE}patient-birthPlace`] }) },
    ['extension-is-not-modifier'],
  ],
  [{ managingOrganization: typed('Reference', { targetProfile: [`${CORE}Group`] }) }, ['element-target-widened']],
  [{ maritalStatus: slicedBy('text') }, ['slicing-not-repeating']],
  [{ identifier: slicedBy('sytsem', typed('Identifier')) }, ['fhirpath-unknown-name']],
  [{ 'identifier:a': {}, 'identifier:b': {} }, ['slicing-undeclared']],
  [
    { identifier: slicedBy('system', { max: '1' }), 'identifier:a': { min: 1 }, 'identifier:b': { min: 1 } },
    ['warning slicing-overfull'],
  ],
  [{ name: { constraint: [rule('t-1', 'family.exists()')] } }, []],
  [{ name: { constraint: [rule('t-1', 'surname.exists()')] } }, ['warning fhirpath-unknown-name']],
  [{ name: { constraint: [rule('pat-1', 'family.exists()')] } }, ['constraint-key-taken']],
  [{ name: { constraint: [rule('t-1', 'true', { source: `${CORE}Patient` })] } }, ['constraint-source']],
])('a profile with %j', async (changes, expected) => {
  expect(await codes(patient(changes))).toEqual(expected);
});

test.each([
  [{ derivation: undefined }, 'derivation-missing'],
  [{ kind: 'complex-type' }, 'derivation-differs'],
  [{ baseDefinition: `${CORE}Group` }, 'derivation-differs'],
  [{ derivation: 'specialization' }, 'derivation-same-type'],
  [{ context: [{ type: 'element', expression: 'Patient' }] }, 'element-property-misplaced'],
])('a header with %j', async (header, expected) => {
  expect(await codes(patient({ name: { min: 1 } }, header))).toEqual([expected]);
});

test('a profile cannot contradict the value that its base fixes', async () => {
  const base = profile('base', 'Patient', { gender: { fixedCode: 'male' } });
  expect(await codes(patient({ gender: { fixedCode: 'female' } }, { baseDefinition: base.url }), base)).toEqual([
    'element-value-conflict',
  ]);
});

test('inherited slices keep their order, and new ones follow', async () => {
  const base = profile('base', 'Patient', { identifier: slicedBy('system'), 'identifier:a': {}, 'identifier:b': {} });
  const inOrder = (...names) =>
    codes(
      patient(Object.fromEntries(names.map((name) => [`identifier:${name}`, {}])), { baseDefinition: base.url }),
      base,
    );
  expect(await inOrder('a', 'b', 'new')).toEqual([]);
  expect(await inOrder('b', 'a')).toEqual(['snapshot-out-of-order']);
  expect(await inOrder('new', 'a')).toEqual(['snapshot-out-of-order']);
});

test.each([
  ['Observation.component:SystolicBP', []],
  ['Observation.component:Pulse', ['element-profile-element']],
  ['Observation.code', ['element-profile-type']],
])('a component whose profile is the element %s of another', async (valueString, expected) => {
  const _profile = [{ extension: [{ url: `${CORE}elementdefinition-profile-element`, valueString }] }];
  const component = typed('BackboneElement', { profile: [`${CORE}bp`], _profile });
  expect(await codes(profile('test', 'Observation', { component }))).toEqual(expected);
});

test.each([
  [`${TEST_BASE}test#Composition.section`, []],
  [`${TEST_BASE}test#Composition.chapter`, ['content-profile-unresolved']],
  [`${TEST_BASE}test`, ['content-profile-unresolved']],
])('a subsection that also follows %s', async (valueUri, expected) => {
  const extension = [{ url: `${CORE}contentReferenceProfile`, valueUri }];
  const found = await codes(profile('test', 'Composition', { 'section.section': { extension } }));
  expect(found.filter((code) => code.startsWith('content-'))).toEqual(expected);
});

test('a claim to comply with another profile is checked', async () => {
  const other = profile('other', 'Patient', { name: { min: 1 } });
  const extension = [{ url: `${CORE}structuredefinition-compliesWithProfile`, valueCanonical: other.url }];
  expect(await codes(patient({ name: { min: 2 } }, { extension }), other)).toEqual([]);
  expect(await codes(patient({ gender: { min: 1 } }, { extension }), other)).toEqual(['compliance-broken']);
  expect(await codes(patient({ name: { min: 2 } }, { extension }))).toEqual(['profile-not-found']);
});

test('an obligation profile does not change what is valid', async () => {
  const extension = [{ url: `${TOOLS}obligation-profile`, valueBoolean: true }];
  expect(await codes(patient({ gender: { mustSupport: true } }, { extension }))).toEqual([]);
  expect(await codes(patient({ gender: { fixedCode: 'male' } }, { extension }))).toEqual(['obligation-profile-excess']);
  expect(await codes(patient({ 'name.family': { mustSupport: true } }, { extension }))).toEqual([
    'obligation-profile-element',
  ]);
});

describe('an additional binding', () => {
  const usage = (code, value: object = { valueCodeableConcept: { text: 'Test' } }) => ({
    url: 'usage',
    valueUsageContext: { code: { system: `${TEST_BASE}test`, code }, ...value },
  });

  test.each([
    [usage('Patient.gender'), []],
    [usage('Patient.sex'), ['binding-usage-element']],
    [usage('Patient.gender', { valueQuantity: { value: 1 } }), ['binding-usage-type']],
    [{ url: 'valueSet', valueCanonical: 'http://hl7.org/fhir/name-use' }, ['definition-wrong-type']],
  ])('%j', async (part, expected) => {
    const binding = {
      strength: 'extensible',
      description: 'Test',
      extension: [{ url: `${TOOLS}additional-binding`, extension: [part] }],
    };
    const found = await codes(patient({ maritalStatus: { binding } }));
    expect(found.filter((code) => !code.startsWith('warning'))).toEqual(expected);
  });
});

describe('an extension', () => {
  const on = (expression) => ({ context: [{ type: 'element', expression }] });
  const url = { fixedUri: `${TEST_BASE}test` };

  test.each([
    [url, { ...on('Patient.contact.name'), contextInvariant: ['family.exists()'] }, []],
    [{ fixedUri: 'urn:other' }, on('Patient'), ['extension-definition-url']],
    [url, on('Base'), []],
    [url, on('Patient.nmae'), ['extension-context-unknown']],
    [url, { ...on('Patient'), contextInvariant: ['family.exists()'] }, ['fhirpath-unknown-name']],
  ])('%j %j', async (change, header, expected) => {
    expect(await codes(profile('test', 'Extension', { url: change }, header))).toEqual(expected);
  });
});

describe('a logical model', () => {
  const header = {
    kind: 'logical',
    type: `${TEST_BASE}Visit`,
    baseDefinition: `${CORE}Element`,
    derivation: 'specialization',
  };
  const model = (changes, root = 'Visit') => profile('Visit', root, changes, header);
  const part = (code) => ({ min: 0, max: '1', definition: 'Test', ...typed(code) });

  test('has URLs for types', async () => {
    expect(await codes(model({ '': {}, next: part(`${TEST_BASE}Visit`) }))).toEqual([]);
  });
  test('points only to a model that can be a target', async () => {
    const stay = (extension?) =>
      profile('Stay', 'Stay', { '': {} }, { ...header, type: `${TEST_BASE}Stay`, extension });
    const visit = model({
      '': {},
      stay: { ...part(''), ...typed('Reference', { targetProfile: [`${TEST_BASE}Stay`] }) },
    });
    const target = { url: `${CORE}structuredefinition-type-characteristics`, valueCode: 'can-be-target' };
    expect(await codes(visit, stay([target]))).toEqual([]);
    expect(await codes(visit, stay())).toEqual(['element-target-kind']);
  });
  test('passes its content references on to a model that derives from it', async () => {
    const nested = { min: 0, max: '1', contentReference: '#Visit.ward' };
    const visit = model({ '': {}, ward: part('BackboneElement'), 'ward.name': part('string'), 'ward.unit': nested });
    const stay = profile(
      'Stay',
      'Stay',
      { '': {} },
      { ...header, type: `${TEST_BASE}Stay`, baseDefinition: visit.url },
    );
    expect(await issuesOf({ ward: { unit: { name: 'A' } } }, stay, visit)).toEqual([]);
  });
  test('is only warned of an element with no parent', async () => {
    expect(await codes(model({ '': {}, 'ward.name': part('string') }))).toEqual(['warning snapshot-unknown-element']);
  });
  test('has paths that start with its name', async () => {
    expect(await codes(model({ '': {} }, 'Stay'))).toEqual(['element-path-root']);
  });
  test('with only a snapshot still has its invariants read', async () => {
    const { differential, ...rest } = model({
      '': {
        min: 0,
        max: '*',
        definition: 'Test',
        constraint: [rule('t-1', 'day.exists()'), rule('t-2', 'dya.exists()')],
      },
      day: part('date'),
    });
    const element = differential.element.map((each) => ({ ...each, base: { path: each.path, min: 0, max: each.max } }));
    expect(await codes({ ...rest, snapshot: { element } })).toEqual(['fhirpath-unknown-name']);
  });
});
