import { expect, test } from 'vitest';
import { outline, profile, TEST_BASE } from '../../../testing/validation.ts';

const clinic = { resourceType: 'Organization', id: 'o', name: 'Clinique Test' };
const managedBy = (reference, rest = {}) => ({
  resourceType: 'Patient',
  ...rest,
  managingOrganization: typeof reference === 'string' ? { reference } : reference,
});
const restricting = (type) =>
  profile('p', 'Patient', { managingOrganization: { type: [{ code: 'Reference', ...type }] } });
const at = 'Patient.managingOrganization';

test.each([
  [managedBy('#o', { contained: [clinic] }), []],
  [managedBy('Organization?identifier=urn:a|1'), [`reference-conditional ${at}.reference`]],
  [managedBy('#'), [`reference-contained-missing ${at}.reference`]],
  [managedBy({ type: 'Device', display: 'Test' }), [`warning reference-target-type ${at}`]],
  [managedBy('#p'), [`reference-contained-missing ${at}.reference`]],
  [managedBy('Organization/a b'), [`reference-malformed ${at}.reference`]],
  [managedBy('#o', { contained: [{ resourceType: 'Device', id: 'o' }] }), [`reference-target-type ${at}`]],
  [managedBy('Device/1'), [`warning reference-target-type ${at}`]],
  [managedBy({ reference: 'Device/1', type: 'Organization' }), [`reference-type-mismatch ${at}.type`]],
  [
    managedBy({ reference: 'urn:a', type: 'Clinic' }),
    [`reference-target-type ${at}`, `warning binding-extensible ${at}.type`],
  ],
  [managedBy('#o', { contained: [clinic, clinic] }), ['id-duplicate Patient.contained[1].id']],
  [{ resourceType: 'Patient', contained: [clinic] }, ['contained-unreferenced Patient.contained[0]']],
  [{ resourceType: 'Patient', contained: [{ resourceType: 'Device', id: 'd', patient: { reference: '#' } }] }, []],
])('%j', async (instance, expected) => {
  expect(await outline(instance)).toEqual(expected);
});

test('a target within the instance must conform to the target profile', async () => {
  const definitions = [
    restricting({ targetProfile: [`${TEST_BASE}active`] }),
    profile('active', 'Organization', { active: { min: 1 } }),
  ];
  expect(await outline(managedBy('#o', { contained: [clinic] }), ...definitions)).toEqual([
    `reference-target-profile ${at}`,
  ]);
  expect(await outline(managedBy('#o', { contained: [{ ...clinic, active: true }] }), ...definitions)).toEqual([]);
});

test('references that lead in a circle end', async () => {
  const linked = profile('linked', 'Patient', {
    'link.other': { type: [{ code: 'Reference', targetProfile: [`${TEST_BASE}linked`] }] },
  });
  const link = (reference) => [{ other: { reference }, type: 'seealso' }];
  expect(
    await outline(
      { resourceType: 'Patient', contained: [{ resourceType: 'Patient', id: 'a', link: link('#') }], link: link('#a') },
      linked,
    ),
  ).toEqual([]);
});

test('aggregation and versioning', async () => {
  expect(await outline(managedBy('Organization/1'), restricting({ aggregation: ['contained'] }))).toEqual([
    `reference-aggregation ${at}`,
  ]);
  expect(await outline(managedBy('Organization/1'), restricting({ versioning: 'specific' }))).toEqual([
    `reference-version-required ${at}`,
  ]);
  expect(await outline(managedBy('Organization/1/_history/2'), restricting({ versioning: 'specific' }))).toEqual([]);
});

test('a canonical that leads to another kind of thing', async () => {
  const plan = {
    resourceType: 'CarePlan',
    instantiatesCanonical: ['http://hl7.org/fhir/ValueSet/administrative-gender'],
    status: 'draft',
    intent: 'plan',
    subject: { display: 'Test' },
  };
  expect(await outline(plan)).toEqual(['reference-target-type CarePlan.instantiatesCanonical[0]']);
});

test('contained resources are tied to their container, not only to each other', async () => {
  const partOf = (id, other) => ({ ...clinic, id, partOf: { reference: `#${other}` } });
  const contained = [partOf('a', 'b'), partOf('b', 'a')];
  expect(await outline(managedBy('#a', { contained }))).toEqual([]);
  expect(await outline({ resourceType: 'Patient', contained })).toEqual([
    'contained-unreferenced Patient.contained[0]',
    'contained-unreferenced Patient.contained[1]',
  ]);
});

test('ids are unique within a contained resource', async () => {
  const address = [1, 2].map(() => ({ id: 'a', city: 'Test' }));
  expect(await outline(managedBy('#o', { contained: [{ ...clinic, address }] }))).toEqual([
    'id-duplicate Patient.contained[0].address[1].id',
  ]);
});

test('a target profile may be contained in the profile', async () => {
  const contained = [profile('active', 'Organization', { active: { min: 1 } })];
  expect(
    await outline(managedBy('#o', { contained: [clinic] }), {
      ...restricting({ targetProfile: ['#active'] }),
      contained,
    }),
  ).toEqual([`reference-target-profile ${at}`]);
});
