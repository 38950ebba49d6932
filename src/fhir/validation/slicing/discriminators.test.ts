import { expect, test } from 'vitest';
import { CORE, outline, profile, TEST_BASE } from '../../../testing/validation.ts';

const by = (type, path, rules = 'closed') => ({ slicing: { discriminator: [{ type, path }], rules } });
const typed = (code, id) => ({ type: [{ code, profile: [TEST_BASE + id] }] });
const patient = (rest) => ({ resourceType: 'Patient', ...rest });
const badge = profile('badge', 'Identifier', { '': { patternIdentifier: { system: 'urn:badge' } } });
const withBadge = patient({ identifier: [{ system: 'urn:badge' }] });

test.each([by('profile', '$this', 'open'), by('value', 'system', 'open')])(
  'a type profile places an item, which then owes the rest of the slice: %j',
  async (identifier) => {
    const changes = { identifier, 'identifier:a': typed('Identifier', 'badge'), 'identifier:a.use': { min: 1 } };
    expect(await outline(withBadge, profile('p', 'Patient', changes), badge)).toEqual([
      'element-required Patient.identifier[0]',
    ]);
  },
);

test('a slice by type may be the one that has no value', async () => {
  const sliced = profile('p', 'Parameters', {
    parameter: by('type', 'value'),
    'parameter:none': { min: 1 },
    'parameter:none.value[x]': { max: '0' },
    'parameter:text': { min: 1 },
    'parameter:text.value[x]': { type: [{ code: 'string' }] },
  });
  const text = { name: 'a', valueString: 'b' };
  expect(await outline({ resourceType: 'Parameters', parameter: [text, { name: 'c', part: [text] }] }, sliced)).toEqual(
    [],
  );
});

test('a slice may be the one that lacks an extension', async () => {
  const url = `${CORE}data-absent-reason`;
  const type = [{ code: 'Extension', profile: [url] }];
  const sliced = profile('p', 'Patient', {
    name: by('exists', `extension('${url}')`),
    'name:known.extension:absent': { type, max: '0' },
    'name:known.family': { min: 1 },
  });
  expect(await outline(patient({ name: [{ text: 'Test' }] }), sliced)).toEqual(['element-required Patient.name[0]']);
});

test('a binding, here to a contained value set, places an item whatever is fixed below it', async () => {
  const include = [{ system: 'urn:ietf:bcp:47', concept: [{ code: 'fr' }] }];
  const sliced = profile(
    'p',
    'Patient',
    {
      communication: by('value', 'language', 'open'),
      'communication:french': {},
      'communication:french.language': { binding: { strength: 'required', valueSet: '#french' } },
      'communication:french.language.text': { fixedString: 'français' },
    },
    { contained: [{ resourceType: 'ValueSet', id: 'french', status: 'draft', compose: { include } }] },
  );
  const communication = ['en', 'fr'].map((code) => ({
    language: { coding: [{ system: 'urn:ietf:bcp:47', code }], text: code },
  }));
  expect(await outline(patient({ communication }), sliced)).toEqual([
    'fixed-value Patient.communication[1].language.text',
  ]);
});

test('the URL of a target outside the instance can rule a profile out', async () => {
  const sliced = profile('p', 'Patient', {
    generalPractitioner: by('profile', 'resolve()'),
    'generalPractitioner:a': { type: [{ code: 'Reference', targetProfile: [`${CORE}Practitioner`] }] },
  });
  const generalPractitioner = [{ reference: 'Practitioner/1' }, { reference: 'Organization/1' }];
  expect(await outline(patient({ generalPractitioner }), sliced)).toEqual([
    'unchecked slice-undecided Patient.generalPractitioner[0]',
    'slice-none Patient.generalPractitioner[1]',
  ]);
});

test('the first slice may carry the slicing', async () => {
  const sliced = profile('p', 'Patient', {
    'identifier:a': by('value', 'system'),
    'identifier:a.system': { fixedUri: 'urn:a' },
  });
  expect(await outline(patient({ identifier: [{ system: 'urn:a' }, { system: 'urn:b' }] }), sliced)).toEqual([
    'slice-none Patient.identifier[1]',
  ]);
});

test('a lone slice with no slicing only names its element', async () => {
  const named = profile('p', 'Patient', { 'gender:stated': { min: 1, fixedCode: 'other' } });
  expect(await outline(patient({}), named)).toEqual(['element-required Patient']);
  expect(await outline(patient({ gender: 'male' }), named)).toEqual(['fixed-value Patient.gender']);
});

test('a slice may take its values from one element of another profile', async () => {
  const shared = profile('shared', 'Patient', {
    contact: by('value', 'gender'),
    'contact:other.gender': { fixedCode: 'other' },
    'contact:other.name': { min: 1 },
  });
  const extension = [{ url: `${CORE}elementdefinition-profile-element`, valueString: 'Patient.contact:other' }];
  const sliced = profile('p', 'Patient', {
    contact: by('value', 'gender', 'open'),
    'contact:a': { type: [{ code: 'BackboneElement', profile: [shared.url], _profile: [{ extension }] }] },
  });
  const contact = ['male', 'other'].map((gender) => ({ gender, address: { city: 'Test' } }));
  expect(await outline(patient({ contact }), sliced, shared)).toEqual(['element-required Patient.contact[1]']);
});
