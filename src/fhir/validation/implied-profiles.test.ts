import { expect, test } from 'vitest';
import { bundledLibrary } from '../../testing/library.ts';
import { CORE, issuesOf, outline, profile, TEST_BASE } from '../../testing/validation.ts';
import { structuresOf } from '../elements/structure.ts';
import { settle } from '../pending.ts';
import { validate } from './validate.ts';

const anyPatient = profile('any', 'Patient', {});
const named = profile('named', 'Patient', { name: { min: 1 } }, { version: '1.0.0' });
const claiming = (...profiles) => ({ resourceType: 'Patient', meta: { profile: profiles } });

test('meta.profile applies beside the profile asked for', async () => {
  expect(await outline(claiming(named.url), profile('born', 'Patient', { birthDate: { min: 1 } }), named)).toEqual([
    'element-required Patient',
    'element-required Patient',
  ]);
});

test('a claim that cannot be followed is not checked', async () => {
  expect(await outline(claiming(`${named.url}|2.0.0`), anyPatient, named)).toEqual([
    'unchecked profile-unavailable Patient.meta.profile[0]',
  ]);
  const orphan = profile('orphan', 'Patient', {}, { baseDefinition: `${TEST_BASE}gone` });
  expect(await outline(claiming(orphan.url), anyPatient, orphan)).toEqual([
    'unchecked profile-unusable Patient.meta.profile[0]',
  ]);
});

test('a profile of another type is an error', async () => {
  expect(await outline(claiming(`${CORE}bp`))).toEqual(['profile-wrong-type Patient.meta.profile[0]']);
});

test('a defect of a profile is reported as the profile’s', async () => {
  expect(await outline({ resourceType: 'Patient' }, profile('p', 'Patient', { colour: { min: 1 } }))).toEqual([
    'warning profile-defect Patient',
  ]);
});

test('imposed and global profiles apply', async () => {
  const imposing = profile(
    'p',
    'Patient',
    {},
    { extension: [{ url: `${CORE}structuredefinition-imposeProfile`, valueCanonical: named.url }] },
  );
  expect(await outline({ resourceType: 'Patient' }, imposing, named)).toEqual(['element-required Patient']);
  const guide = {
    resourceType: 'ImplementationGuide',
    url: 'urn:guide',
    name: 'Guide',
    global: [{ type: 'Patient', profile: named.url }],
  };
  expect(await outline({ resourceType: 'Patient' }, guide, named)).toEqual([
    'information global-profile Patient',
    'element-required Patient',
  ]);
});

test('a vital sign answers to its core profile', async () => {
  const issues = await issuesOf({
    resourceType: 'Observation',
    status: 'final',
    code: { coding: [{ system: 'http://loinc.org', code: '29463-7' }] },
  });
  expect(issues).toContainEqual(
    expect.objectContaining({ code: 'element-required', params: { element: 'Observation.subject' } }),
  );
});

test('a data type and a logical model are validated on their own', async () => {
  const errors = async (instance, id) => {
    const { issues } = await settle(() =>
      validate(JSON.stringify(instance), bundledLibrary, { profiles: [structuresOf(bundledLibrary).find(id)] }),
    );
    return issues.filter(({ severity }) => severity === 'error').map(({ code, location }) => `${code} ${location}`);
  };
  const ucum = (value, code) => ({ value, system: 'http://unitsofmeasure.org', code });
  expect(await errors({ numerator: ucum(500, 'mg'), denominator: ucum(5, 'mL') }, 'FrRatioUcum')).toEqual([]);
  expect(
    await errors({ numerator: { ...ucum(500, 'mg'), system: 'urn:a' }, denominator: ucum(5, 'mL') }, 'FrRatioUcum'),
  ).toEqual(['fixed-value Ratio.numerator.system']);
  const model = 'https://interop.esante.gouv.fr/ig/fhir/eds/StructureDefinition/LogicalBundle';
  expect(await errors({ id: 'a', type: 'collection', entry: [{ person: { colour: 'red' } }] }, model)).toContain(
    'element-unknown LogicalBundle.entry[0].person',
  );
});

test('a LOINC code decides the vital sign before a SNOMED CT one', async () => {
  const coding = [
    { system: 'http://snomed.info/sct', code: '46680005' },
    { system: 'http://loinc.org', code: '8867-4' },
  ];
  const issues = await issuesOf({ resourceType: 'Observation', status: 'final', code: { coding } });
  expect(issues.filter(({ code }) => code === 'vital-sign-profile')).toMatchObject([{ params: { code: '8867-4' } }]);
});
