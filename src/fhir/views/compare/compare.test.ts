import { expect, test } from 'vitest';
import { bundledLibrary, libraryWith } from '../../../testing/library.ts';
import { CORE, profile, TEST_BASE } from '../../../testing/validation.ts';
import { compareProfiles } from './compare.ts';

const outline = ({ elements }) =>
  elements.flatMap(({ beforeId, afterId, changes }) =>
    changes.map(({ aspect, effect, canBreak }) =>
      [(afterId ?? beforeId).replace(/^\w+\./, ''), aspect, effect, ...(canBreak ? ['breaks'] : [])].join(' '),
    ),
  );

const genders = (id: string, ...codes: string[]) => ({
  resourceType: 'ValueSet',
  url: `urn:test:${id}`,
  status: 'draft',
  compose: {
    include: [{ system: 'http://hl7.org/fhir/administrative-gender', concept: codes.map((code) => ({ code })) }],
  },
});
const others = [
  genders('two', 'male', 'female'),
  genders('mixed', 'male', 'other'),
  profile('clinic', 'Organization', {}),
];
const compare = (before, after) =>
  compareProfiles(
    libraryWith(profile('a', 'Patient', before), profile('b', 'Patient', after), ...others),
    { id: 'a' },
    { id: 'b' },
  );

const bound = (id: string, strength = 'required') => ({ binding: { strength, valueSet: `urn:test:${id}` } });
const rule = (key: string, severity: string) => ({
  constraint: [{ key, severity, human: 'x', expression: 'use.exists()' }],
});
const sliced = (rules: string, name?: string, min = 0) => ({
  identifier: { slicing: { discriminator: [{ type: 'value', path: 'system' }], rules } },
  ...(name && { [`identifier:${name}`]: { min }, [`identifier:${name}.system`]: { fixedUri: 'urn:test:ward' } }),
});
const organisation = (target: string) => ({ type: [{ code: 'Reference', targetProfile: [target] }] });

test.each([
  [{}, { birthDate: { min: 1 } }, 'birthDate cardinality tighter breaks'],
  [{ name: { max: '1' } }, {}, 'name cardinality looser'],
  [{ name: { max: '1' } }, { name: { min: 1 } }, 'name cardinality different breaks'],
  [{}, { 'name.family': { min: 1 } }, 'name.family cardinality tighter breaks'],
  [{}, { name: { max: '0', short: 'No' } }, 'name cardinality tighter breaks'],
  [{}, { name: { short: 'Called' } }, 'name short wording'],
  [{}, { name: { mustSupport: true } }, 'name mustSupport tighter'],
  [{}, { 'deceased[x]': { type: [{ code: 'boolean' }] } }, 'deceased[x] type tighter breaks'],
  [{ managingOrganization: organisation(`${TEST_BASE}clinic`) }, {}, 'managingOrganization type looser'],
  [{ managingOrganization: organisation(`${CORE}Organization|4.0.1`) }, {}, undefined],
  [{}, { gender: bound('two') }, 'gender binding tighter breaks'],
  [{ gender: bound('two') }, { gender: bound('mixed') }, 'gender binding different breaks'],
  [{ gender: { fixedCode: 'male' } }, { gender: { fixedCode: 'male', ...bound('two') } }, 'gender binding tighter'],
  [{}, { maritalStatus: bound('unknown', 'extensible') }, 'maritalStatus binding different'],
  [{ gender: { fixedCode: 'male' } }, { gender: { fixedCode: 'female' } }, 'gender fixed different breaks'],
  [
    { maritalStatus: { patternCodeableConcept: { coding: [{ system: 'urn:s', code: 'M' }] } } },
    { maritalStatus: { patternCodeableConcept: { coding: [{ system: 'urn:s' }] } } },
    'maritalStatus pattern looser',
  ],
  [{ 'name.text': { maxLength: 9 } }, { 'name.text': { maxLength: 80 } }, 'name.text maxLength looser'],
  [{}, { birthDate: { minValueDate: '1900-01-01' } }, 'birthDate minValue tighter breaks'],
  [{}, { name: rule('n-1', 'warning') }, 'name invariant tighter'],
  [{ name: rule('n-1', 'warning') }, { name: rule('n-1', 'error') }, 'name invariant tighter breaks'],
  [sliced('open'), sliced('closed'), 'identifier slicing tighter breaks'],
  [sliced('open'), sliced('open', 'ward'), 'identifier:ward element tighter breaks'],
  [sliced('open', 'ward'), sliced('open'), 'identifier:ward element looser'],
  [sliced('closed'), sliced('closed', 'ward'), 'identifier:ward element looser'],
  [sliced('closed'), sliced('closed', 'ward', 1), 'identifier:ward element different breaks'],
  [sliced('closed', 'ward'), sliced('closed'), 'identifier:ward element tighter breaks'],
  [sliced('open', 'ward'), sliced('open', 'unit'), 'identifier:unit sliceName wording'],
])('%j to %j', (before, after, expected) => {
  // A mandatory slice may raise the minimum of its list too.
  const changes = outline(compare(before, after)).filter((line) => !line.startsWith('identifier cardinality'));
  expect(changes).toEqual(expected ? [expected] : []);
});

test('a binding names the codes that come and go', () => {
  const [{ changes }] = compare({ gender: bound('two') }, { gender: bound('mixed') }).elements;
  expect(changes[0].codes).toEqual({
    added: [expect.stringMatching(/#other$/)],
    removed: [expect.stringMatching(/#female$/)],
  });
});

test('two releases differ by what an extension became, even one that holds itself', () => {
  const release = (version: string, code: string) => {
    const slice = { type: [{ code: 'Extension', profile: [`${TEST_BASE}note`] }] };
    const note = profile('note', 'Extension', { 'extension:inner': slice, 'value[x]': { type: [{ code }] } });
    const resources = [note, profile('p', 'Patient', { 'extension:note': slice })];
    return { manifest: { name: 'guide', version }, resources, examples: [], problems: [] };
  };
  const library = bundledLibrary.with(release('1.0.0', 'string'), release('2.0.0', 'code'));
  const comparison = compareProfiles(
    library,
    { id: 'p', packageId: 'guide#1.0.0' },
    { id: 'p', packageId: 'guide#2.0.0' },
  );
  expect(outline(comparison)).toContain('extension:note.value[x] type different breaks');
});

test('an extension that names its context is tighter than one that does not', () => {
  const changes = outline(compareProfiles(bundledLibrary, { id: 'Extension' }, { id: 'fr-drug-characteristic' }));
  expect(changes).toContain('Extension context tighter breaks');
});

test('no bundled profile is looser than its base type, nor differs from itself', () => {
  for (const id of ['EDSClaimRSS', 'DMProcedure', 'ror-task', 'cds-ihe-careteam', 'preadmission-coverage-fr']) {
    const { type } = bundledLibrary.find('StructureDefinition', id)!.resource;
    expect(compareProfiles(bundledLibrary, { id }, { id }).elements).toEqual([]);
    const changes = outline(compareProfiles(bundledLibrary, { id: type }, { id }));
    expect(changes.filter((line) => line.includes('looser'))).toEqual([]);
  }
});
