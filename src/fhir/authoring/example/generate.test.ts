import { describe, expect, it } from 'vitest';
import { describeIssue } from '../../../messages/issues/describe.ts';
import { bundledLibrary, libraryWith } from '../../../testing/library.ts';
import { DEPTHS, guideStructures, structuresIn } from '../../../testing/profiles.ts';
import { profile } from '../../../testing/validation.ts';
import { structuresOf, type Structure } from '../../elements/structure.ts';
import { settle } from '../../pending.ts';
import { validate } from '../../validation/validate.ts';
import { generateExample, type Fill } from './generate.ts';

const named = (name: string) => structuresOf(bundledLibrary).find(name);

function custom(...definition: Parameters<typeof profile>) {
  const resource = profile(...definition);
  return structuresOf(libraryWith(resource)).find(resource.url);
}

async function example(structure: Structure, fill: Fill = 'required', language = 'en') {
  const { text, notes } = await settle(() => generateExample(structure, { fill, language }));
  const { issues } = await settle(() => validate(text, structure.library, { profiles: [structure] }));
  return {
    text,
    notes,
    json: JSON.parse(text),
    said: notes.map((note) => describeIssue(note, 'en')),
    errors: issues
      .filter(({ severity }) => severity === 'error')
      .map((issue) => `${issue.location}: ${describeIssue(issue, 'en')}`),
  };
}

describe('an example is valid at every depth', () => {
  const core = ['Patient', 'Bundle', 'Questionnaire', 'CodeSystem', 'StructureDefinition', 'bp', 'MoneyQuantity'];
  const structures = [
    ...guideStructures(),
    ...structuresIn(bundledLibrary, 'hl7.fhir.uv.ips#2.0.0'),
    ...core.map(named),
  ];

  it.each(structures.map((structure) => [structure.url, structure] as const))('%s', async (_, structure) => {
    for (const fill of DEPTHS) expect((await example(structure, fill, 'fr')).errors).toEqual([]);
  });
});

describe('depths', () => {
  const patient = custom('p', 'Patient', {
    active: { patternBoolean: true },
    gender: { min: 1 },
    birthDate: { mustSupport: true },
    photo: { max: '0' },
  });
  const names = async (fill: Fill) => Object.keys((await example(patient, fill)).json);

  it('each add to the one before, and never what is prohibited', async () => {
    expect(await names('required')).toEqual(['resourceType', 'id', 'meta', 'gender']);
    expect(await names('must-support')).toEqual(['resourceType', 'id', 'meta', 'gender', 'birthDate']);
    expect(await names('all')).toEqual(expect.arrayContaining(['gender', 'birthDate', 'name', 'contact']));
    expect(await names('all')).not.toContain('photo');
  });

  it('a blank start has only what the profile fixes', async () => {
    expect((await example(patient, 'blank')).json).toEqual({
      resourceType: 'Patient',
      meta: { profile: [patient.url] },
      active: true,
    });
  });

  it('a primitive or abstract type has none', () => {
    for (const name of ['string', 'DomainResource'])
      expect(() => generateExample(named(name))).toThrow(/example-impossible/);
  });
});

describe('values', () => {
  it('are the same on each run', async () => {
    const coded = () => custom('p', 'Patient', { 'name.family': { min: 1, mustSupport: true } });
    expect((await example(coded(), 'all')).text).toBe((await example(coded(), 'all')).text);
  });

  it('are plainly fictitious, in the language asked for', async () => {
    expect((await example(named('Patient'), 'all', 'fr')).json).toMatchObject({
      identifier: [{ system: 'https://hospital.example/identifiers', value: 'EXAMPLE-0001' }],
      name: [{ family: 'Exemple' }],
      link: [{ other: { reference: 'Patient/other-example' }, type: 'seealso' }],
    });
  });

  it('keep within limits and regexes', async () => {
    const regex = { url: 'http://hl7.org/fhir/StructureDefinition/regex', valueString: '[A-Z]{2}\\d{3}' };
    const { json } = await example(
      custom('c', 'Coverage', {
        subscriberId: { min: 1, extension: [regex] },
        order: { min: 1, minValuePositiveInt: 7 },
        network: { min: 1, maxLength: 4 },
      }),
    );
    expect(json).toMatchObject({ subscriberId: 'AA000', order: 7, network: 'Exam' });
  });

  it.each([
    ['resprate', 16],
    ['headcircum', 56],
    ['bodyweight', 70],
  ])('are plausible for %s', async (name, value) => {
    const { json } = await example(named(name), 'must-support');
    expect([json.valueQuantity.value, json.component]).toEqual([value, undefined]);
  });

  it('name the type of a target profile that is not loaded', async () => {
    expect((await example(named('preadmission-coverage-fr'))).json.subscriber.reference).toBe('Patient/example');
    const { json } = await example(named('FrCurrentMedicationComposition'), 'must-support');
    expect(json.section[0].entry).toEqual([{ reference: 'MedicationStatement/example' }]);
  });

  it('give a concept the text of its code, and neighbours different codes', async () => {
    expect((await example(named('Condition-uv-ips'), 'must-support')).json.clinicalStatus.text).toBe('Active');
    const [first, second] = (await example(named('EDSClaimRSS'), 'must-support')).json.diagnosis;
    expect(first.diagnosisCodeableConcept).not.toEqual(second.diagnosisCodeableConcept);
  });

  it('make a transaction whose entries have requests and can be referred to', async () => {
    const { json, errors } = await example(
      custom('t', 'Bundle', { type: { patternCode: 'transaction' }, entry: { min: 1 }, 'entry.resource': { min: 1 } }),
    );
    expect(json.entry[0].fullUrl).toMatch(/^urn:uuid:/);
    expect([json.entry[0].request, errors]).toEqual([{ method: 'POST', url: 'Patient' }, []]);
  });
});

describe('notes', () => {
  const binding = { strength: 'required', valueSet: 'https://calque.test/ValueSet/absent' } as const;

  it('mark the place of a code that is not known', async () => {
    const { text, notes, said } = await example(custom('p', 'Procedure', { code: { min: 1, binding } }));
    expect(notes).toMatchObject([{ severity: 'warning', location: 'Procedure.code.coding[0]' }]);
    expect(JSON.parse(text.slice(notes[0]!.range.start, notes[0]!.range.end)).code).toBe('REPLACE-ME');
    expect(said[0]).toContain(binding.valueSet);
  });

  it('name an optional element that is left out, and why', async () => {
    const { json, said } = await example(custom('p', 'Procedure', { code: { binding } }), 'all');
    expect(json.code).toBeUndefined();
    expect(said).toContainEqual(expect.stringMatching(/^The optional Procedure.code is left out.*ValueSet\/absent/));
    expect((await example(named('DMEncounter'), 'all')).said).toEqual([
      expect.stringMatching(/preAdmissionIdentifier is left out.*absolute URI/),
    ]);
  });

  it('are not needed for an invariant that can be satisfied', async () => {
    const constraint = [{ key: 'p-1', severity: 'error' as const, human: 'Born', expression: 'birthDate.exists()' }];
    const { json, notes } = await example(custom('p', 'Patient', { '': { constraint } }));
    expect([json.birthDate, notes]).toEqual(['1970-01-01', []]);
  });

  it('give the error that cannot be avoided', async () => {
    const constraint = [{ key: 'p-1', severity: 'error' as const, human: 'Never', expression: 'false' }];
    const { notes } = await example(custom('p', 'Patient', { '': { constraint } }));
    expect(notes).toMatchObject([{ severity: 'error', code: 'invariant', params: { key: 'p-1' } }]);
  });
});
