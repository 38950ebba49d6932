import { expect, test } from 'vitest';
import { issuesOf } from '../../../testing/validation.ts';

const severitiesOf = async (system, code) =>
  (await issuesOf({ resourceType: 'Basic', code: { coding: [{ system, code, display: 'Autre libellé' }] } }))
    .filter((issue) => issue.code.startsWith('display-'))
    .map(({ severity }) => severity);

test('an unknown display is an error only where the official code system says so', async () => {
  const restated = 'https://mos.esante.gouv.fr/NOS/TRE_R260-HL7RoleClass/FHIR/TRE-R260-HL7RoleClass';
  expect(await severitiesOf(restated, 'ECON')).toEqual(['warning']);
  expect(await severitiesOf('http://terminology.hl7.org/CodeSystem/v3-RoleClass', 'ECON')).toEqual(['error']);
});
