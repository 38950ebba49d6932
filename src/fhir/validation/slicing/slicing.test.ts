import { describe, expect, test } from 'vitest';
import { describeIssue } from '../../../messages/issues/describe.ts';
import { CORE, issuesOf, outline, profile, TEST_BASE } from '../../../testing/validation.ts';

const by = (type, path, more = {}) => ({ slicing: { discriminator: [{ type, path }], rules: 'open', ...more } });
const identified = (...systems) => ({
  resourceType: 'Patient',
  identifier: systems.map((system) => ({ system: `urn:${system}` })),
});
const twoSlices = (rules, a = {}, more = {}) =>
  profile('p', 'Patient', {
    identifier: by('value', 'system', rules),
    'identifier:a': a,
    'identifier:a.system': { fixedUri: 'urn:alpha' },
    'identifier:b': {},
    'identifier:b.system': { fixedUri: 'urn:b' },
    ...more,
  });

describe('the rules of a slicing', () => {
  test('counts', async () => {
    expect(await outline(identified('b'), twoSlices({}, { min: 1 }))).toEqual(['element-required Patient']);
    expect(await outline(identified('alpha', 'b', 'alpha'), twoSlices({}, { max: '1' }))).toEqual([
      'element-too-many Patient.identifier[2]',
    ]);
  });
  test('closed, ordered and open at end', async () => {
    expect(await outline(identified('b', 'z', 'alpha'), twoSlices({}))).toEqual([]);
    expect(await outline(identified('z'), twoSlices({ rules: 'closed' }))).toEqual([
      'slice-none Patient.identifier[0]',
    ]);
    expect(await outline(identified('b', 'alpha'), twoSlices({ ordered: true }))).toEqual([
      'slice-order Patient.identifier[1]',
    ]);
    expect(await outline(identified('alpha', 'z', 'b'), twoSlices({ rules: 'openAtEnd' }))).toEqual([
      'slice-after-stray Patient.identifier[2]',
    ]);
  });
  test('the default slice takes the rest', async () => {
    const withDefault = twoSlices(
      { rules: 'closed' },
      {},
      { 'identifier:@default': {}, 'identifier:@default.value': { min: 1 } },
    );
    expect(await outline(identified('alpha', 'z'), withDefault)).toEqual(['element-required Patient.identifier[1]']);
  });
  test('an item may be in one slice only', async () => {
    expect(
      await outline(identified('alpha'), twoSlices({}, {}, { 'identifier:b.system': { fixedUri: 'urn:alpha' } })),
    ).toEqual(['slice-ambiguous Patient.identifier[0]']);
  });
});

test('a missing slice names the nearest item and the value that kept it out, once', async () => {
  const issues = await issuesOf(identified('b', 'alfa'), twoSlices({ rules: 'closed' }, { min: 1 }));
  expect(issues.map((issue) => describeIssue(issue, 'en'))).toEqual([
    'Patient.identifier:a is required, but missing. The nearest item is Patient.identifier[1]: its “system” is urn:alfa, where the slice asks for urn:alpha.',
  ]);
});

describe('discriminators', () => {
  const absent = [{ url: `${CORE}data-absent-reason`, valueCode: 'masked' }];
  const requiring = (slicing, changes) =>
    profile('p', 'Patient', { contact: slicing, 'contact:x': { min: 1 }, ...changes });
  const contact = (rest) => ({ resourceType: 'Patient', contact: [{ name: { text: 'Test' }, ...rest }] });

  test.each([
    ['exists', by('exists', 'period'), { 'contact:x.period': { min: 1 } }, { period: { start: '2020' } }, {}],
    ['absence', by('exists', 'period'), { 'contact:x.period': { max: '0' } }, {}, { period: { start: '2020' } }],
    [
      'pattern',
      by('pattern', 'address'),
      { 'contact:x.address': { patternAddress: { city: 'A' } } },
      { address: { city: 'A', text: 'B' } },
      { address: { city: 'B' } },
    ],
    [
      'inside a pattern',
      by('value', 'address.city'),
      { 'contact:x.address': { patternAddress: { city: 'A' } } },
      { address: { city: 'A' } },
      { address: { city: 'B' } },
    ],
    ['required binding', by('value', 'gender'), {}, { gender: 'male' }, {}],
    [
      'extension() and ofType()',
      by('value', `extension('${CORE}data-absent-reason').value.ofType(code)`),
      {
        'contact:x.extension:why': { type: [{ code: 'Extension', profile: [absent[0].url] }] },
        'contact:x.extension:why.value[x]': { fixedCode: 'masked' },
      },
      { extension: absent },
      { extension: [{ ...absent[0], valueCode: 'unknown' }] },
    ],
  ])('%s', async (_, slicing, changes, inside, outside) => {
    expect(await outline(contact(inside), requiring(slicing, changes))).toEqual([]);
    expect(await outline(contact(outside), requiring(slicing, changes))).toEqual(['element-required Patient']);
  });

  const named = profile('named', 'Practitioner', { name: { min: 1 } });
  const referring = (type) =>
    profile('p', 'Patient', {
      generalPractitioner: by(type, 'resolve()'),
      'generalPractitioner:x': { min: 1, type: [{ code: 'Reference', targetProfile: [`${TEST_BASE}named`] }] },
    });
  const seeing = (target) => ({
    resourceType: 'Patient',
    contained: [{ id: 'a', ...target }],
    generalPractitioner: [{ reference: '#a' }],
  });

  test('profile and type, through resolve()', async () => {
    expect(
      await outline(seeing({ resourceType: 'Practitioner', name: [{ text: 'Test' }] }), referring('profile'), named),
    ).toEqual([]);
    expect(await outline(seeing({ resourceType: 'Practitioner' }), referring('profile'), named)).toEqual([
      'element-required Patient',
    ]);
    expect(await outline(seeing({ resourceType: 'Organization', name: 'Test' }), referring('type'), named)).toEqual([
      'element-required Patient',
    ]);
  });
  test('a target outside the instance leaves the slice unchecked', async () => {
    const outside = { resourceType: 'Patient', generalPractitioner: [{ reference: 'Practitioner/1' }] };
    expect(await outline(outside, referring('profile'), named)).toEqual([
      'unchecked slice-undecided Patient.generalPractitioner[0]',
    ]);
    expect(await outline(outside, referring('type'), named)).toEqual([]);
  });
  test('one that says nothing is the profile’s defect', async () => {
    expect(await outline(contact({}), requiring(by('value', 'colour'), {}))).toEqual([
      'warning profile-defect Patient.contact[0]',
    ]);
  });
});
