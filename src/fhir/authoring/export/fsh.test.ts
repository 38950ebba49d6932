import { describe, expect, it } from 'vitest';
import { bundledLibrary as library } from '../../../testing/library.ts';
import { settle } from '../../pending.ts';
import { toFsh } from './fsh.ts';

const CORE = 'http://hl7.org/fhir/StructureDefinition';
const fsh = async (instance: object | string) =>
  (await settle(() => toFsh(typeof instance === 'string' ? instance : JSON.stringify(instance), { library })))
    .trimEnd()
    .split('\n');

describe('toFsh', () => {
  it('writes each value in its form, and inner resources as inline instances', async () => {
    const patient = {
      resourceType: 'Patient',
      id: 'p',
      contained: [{ resourceType: 'Organization', id: 'o', name: 'A "B"\n\\' }],
      name: [{ given: ['A', 'B'] }],
      gender: 'female',
      _birthDate: { extension: [{ url: `${CORE}/data-absent-reason`, valueCode: 'masked' }] },
      maritalStatus: { coding: [{ system: 'urn:x:y', code: 'a b', display: 'C' }] },
    };
    expect(await fsh(patient)).toEqual([
      'Instance: p',
      'InstanceOf: Patient',
      'Usage: #example',
      '* contained[0] = o',
      '* name[0].given[0] = "A"',
      '* name[0].given[1] = "B"',
      '* gender = #female',
      `* birthDate.extension[${CORE}/data-absent-reason].valueCode = #masked`,
      '* maritalStatus.coding[0] = urn:x:y#"a b" "C"',
      '',
      'Instance: o',
      'InstanceOf: Organization',
      'Usage: #inline',
      '* name = "A \\"B\\"\\n\\\\"',
    ]);
  });

  it('names slices, and counts them in the index of the other items', async () => {
    const component = [
      { code: { text: 'other' } },
      { code: { coding: [{ system: 'http://loinc.org', code: '8480-6' }] } },
    ];
    expect((await fsh({ resourceType: 'Observation', meta: { profile: [`${CORE}/bp`] }, component })).slice(1)).toEqual(
      [
        `InstanceOf: ${CORE}/bp`,
        'Usage: #example',
        '* component[SystolicBP].code.coding[SBPCode] = http://loinc.org#8480-6',
        '* component[1].code.text = "other"',
      ],
    );
  });

  it('reads XML, and keeps a number as written', async () => {
    const xml =
      '<Observation xmlns="http://hl7.org/fhir"><valueQuantity><value value="1.50"/></valueQuantity></Observation>';
    expect(await fsh(xml)).toContain('* valueQuantity.value = 1.50');
  });

  it('refuses rather than drop an unknown property', async () => {
    await expect(fsh({ resourceType: 'Patient', colour: 'red' })).rejects.toThrow(/conversion-lossy/);
  });
});
