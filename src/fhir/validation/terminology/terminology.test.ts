import { describe, expect, test } from 'vitest';
import { CORE, issuesOf, outline, profile } from '../../../testing/validation.ts';

const HL7 = 'http://terminology.hl7.org/CodeSystem/';
const UCUM = 'http://unitsofmeasure.org';
const SNOMED = 'http://snomed.info/sct';
const COLOURS = 'https://calque.test/colours';
const WARM = 'https://calque.test/warm';

const colours = (rest = {}) => ({
  resourceType: 'CodeSystem',
  url: COLOURS,
  content: 'complete',
  caseSensitive: true,
  language: 'en',
  concept: [
    { code: 'red', display: 'Red', designation: [{ language: 'fr', value: 'Rouge' }] },
    { code: 'blue', display: 'Blue' },
    { code: 'puce', property: [{ code: 'inactive', valueBoolean: true }] },
    { code: 'any', property: [{ code: 'notSelectable', valueBoolean: true }] },
  ],
  ...rest,
});
const warm = {
  resourceType: 'ValueSet',
  url: WARM,
  compose: { include: [{ system: COLOURS, concept: [{ code: 'red', display: 'Scarlet' }] }] },
};
const bound = (strength, rest = {}) =>
  profile('bound', 'Basic', { code: { binding: { strength, valueSet: WARM, ...rest } } });
const basic = (...coding) => ({ resourceType: 'Basic', code: { coding } });
const colour = (code, display?) => ({ system: COLOURS, code, display });
const absent = { extension: [{ url: `${CORE}data-absent-reason`, valueCode: 'unknown' }] };
const CODING = 'Basic.code.coding[0]';

describe('bindings', () => {
  test.each([
    ['required', [`binding-required ${CODING}`]],
    ['extensible', [`warning binding-extensible ${CODING}`]],
    ['preferred', [`information binding-preferred ${CODING}`]],
    ['example', []],
  ])('a code outside a %s binding', async (strength, expected) => {
    expect(await outline(basic(colour('blue')), bound(strength), warm, colours())).toEqual(expected);
  });
  test('one coding in the value set is enough', async () => {
    expect(await outline(basic(colour('blue'), colour('red')), bound('required'), warm, colours())).toEqual([]);
  });
  test('a code that is in neither the value set nor its system is one issue', async () => {
    expect(await issuesOf(basic(colour('redd')), bound('required'), warm, colours())).toMatchObject([
      { code: 'binding-required', remedy: { nearest: 'red' } },
    ]);
  });
  test('a text is not a code', async () => {
    expect(await outline({ resourceType: 'Basic', code: { text: 'Red' } }, bound('required'), warm)).toEqual([
      'binding-code-required Basic.code',
    ]);
  });
  test('nor is an extension, where a code is required', async () => {
    expect(await outline({ resourceType: 'Patient', _gender: absent, _language: absent })).toEqual([
      'binding-code-required Patient.gender',
    ]);
  });
  test('a maximum value set is required', async () => {
    const extension = [{ url: `${CORE}elementdefinition-maxValueSet`, valueCanonical: WARM }];
    expect(await outline(basic(colour('blue')), bound('extensible', { extension }), warm, colours())).toEqual([
      `binding-required ${CODING}`,
    ]);
  });
  test('so may an additional binding be', async () => {
    const extension = [
      {
        url: 'http://hl7.org/fhir/tools/StructureDefinition/additional-binding',
        extension: [
          { url: 'purpose', valueCode: 'required' },
          { url: 'valueSet', valueCanonical: WARM },
        ],
      },
    ];
    expect(await outline(basic(colour('blue')), bound('example', { extension }), warm, colours())).toEqual([
      `binding-required ${CODING}`,
    ]);
  });
  test('a value set that is missing, or imports itself, leaves the code unchecked and says why', async () => {
    const circular = { ...warm, compose: { include: [{ valueSet: [WARM] }] } };
    const reasons = await Promise.all(
      [[], [circular]].map(async (sets) => issuesOf(basic(colour('red')), bound('required'), colours(), ...sets)),
    );
    expect(reasons).toMatchObject([
      [{ severity: 'unchecked', params: { reason: { code: 'value-set-unavailable' } } }],
      [{ severity: 'unchecked', params: { reason: { code: 'value-set-circular' } } }],
    ]);
  });
});

describe('codes', () => {
  test.each([
    [colour('green'), `code-unknown ${CODING}.code`],
    [colour('RED'), `code-unknown ${CODING}.code`],
    [colour('puce'), `warning code-inactive ${CODING}.code`],
    [colour('any'), `warning code-abstract ${CODING}.code`],
    [{ code: 'red' }, `warning code-without-system ${CODING}`],
    [{ system: SNOMED, code: '195967001' }, `unchecked code-unchecked ${CODING}.code`],
    [{ system: 'colours', code: 'red' }, `system-relative ${CODING}.system`],
    [{ system: WARM, code: 'red' }, `system-is-value-set ${CODING}.system`],
    [{ system: `${COLOURS}|1`, code: 'red' }, `warning system-versioned ${CODING}.system`],
    [{ system: 'https://loinc.org', code: '8867-4' }, `warning system-misspelt ${CODING}.system`],
    [{ system: UCUM, code: 'mmHg' }, `unit-invalid ${CODING}.code`],
  ])('%j', async (coding, expected) => {
    expect(await outline(basic(coding), colours(), warm)).toEqual([expected]);
  });
  test('a fragment shows that a code exists, never that it does not', async () => {
    expect(await outline(basic(colour('green'), colour('red')), colours({ content: 'fragment' }))).toEqual([
      `unchecked code-unchecked ${CODING}.code`,
    ]);
  });
  test('a supplement defines no code', async () => {
    expect(await outline(basic(colour('red')), colours({ content: 'supplement', supplements: SNOMED }))).toEqual([
      `system-is-supplement ${CODING}.system`,
    ]);
  });
});

describe('displays', () => {
  test.each([
    ['red', 'RED', undefined, []],
    ['red', 'Rouge', undefined, []],
    ['red', 'Rouge', 'fr-BE', []],
    ['red', 'Crimson', undefined, ['display-wrong']],
    ['red', 'Red', 'fr', ['display-wrong']],
    ['blue', 'Blue', 'fr', []],
    ['blue', 'Bleu', 'fr', ['display-unchecked']],
  ])('%s shown as %s in the language %s', async (code, display, language, expected) => {
    const issues = await issuesOf({ ...basic(colour(code, display)), language }, colours());
    expect(issues.map((issue) => issue.code)).toEqual(expected);
  });
  test('the wording of the bound value set is only a warning', async () => {
    expect(await outline(basic(colour('red', 'Scarlet')), bound('required'), warm, colours())).toEqual([
      `warning display-from-value-set ${CODING}.display`,
    ]);
  });
});

describe('what HL7 has changed since R4', () => {
  const subject = { display: 'Test' };

  test('a required binding of R4 takes none of the later codes', async () => {
    const condition = (code) => ({
      resourceType: 'Condition',
      clinicalStatus: { coding: [{ system: `${HL7}condition-clinical`, code }] },
      subject,
    });
    expect(await outline(condition('active'))).toEqual([]);
    expect(await outline(condition('unknown'))).toEqual(['binding-required Condition.clinicalStatus.coding[0]']);
  });
  test('another binding takes the codes of both, with a warning for a withdrawn one', async () => {
    const category = ['product-use-error', 'wrong-patient'].map((code) => ({
      coding: [{ system: `${HL7}adverse-event-category`, code }],
    }));
    expect(await outline({ resourceType: 'AdverseEvent', actuality: 'actual', category, subject })).toEqual([
      'warning code-withdrawn AdverseEvent.category[0].coding[0].code',
    ]);
  });
  test('the display that R4 gave is not wrong', async () => {
    const coding = { system: `${HL7}v2-0513`, code: 'RA', display: 'Returned unused/no longer needed' };
    expect(await outline(basic(coding))).toEqual([`warning display-renamed ${CODING}.display`]);
  });
  test('a DICOM code may be newer than R4', async () => {
    expect(await outline(basic({ system: 'http://dicom.nema.org/resources/ontology/DCM', code: '130401' }))).toEqual([
      `unchecked code-unchecked ${CODING}.code`,
    ]);
  });
});

test.each([
  ['http://loinc.org/', 'error'],
  ['http://hl7.org/fhir/v2/0203', 'error'],
  ['http://build.fhir.org/codesystem-administrative-gender.html', 'error'],
  ['https://terminology.hl7.org/CodeSystem/v2-0203', 'error'],
  ['http://lonic.org', 'warning'],
])('the system %s is a slip: %s with no binding, a warning in a concept', async (system, severity) => {
  const coding = { system, code: 'a' };
  const issuesWith = (value) => issuesOf({ resourceType: 'Parameters', parameter: [{ name: 'a', ...value }] });
  expect(await issuesWith({ valueCoding: coding })).toMatchObject([{ code: 'system-misspelt', severity }]);
  expect(await issuesWith({ valueCodeableConcept: { coding: [coding] } })).toMatchObject([{ severity: 'warning' }]);
});

test('a code of another release may stand for a required one', async () => {
  const url = 'http://hl7.org/fhir/5.0/StructureDefinition/extension-Patient.gender';
  expect(await outline({ resourceType: 'Patient', _gender: { extension: [{ url, valueCode: 'a' }] } })).toContain(
    'warning binding-code-required Patient.gender',
  );
});

test('an additional binding applies where all its usages do', async () => {
  const concept = { coding: [{ system: COLOURS, code: 'red' }] };
  const parts = [
    { url: 'purpose', valueCode: 'required' },
    { url: 'valueSet', valueCanonical: 'http://hl7.org/fhir/ValueSet/name-use' },
    ...['Observation.code', 'Observation.bodySite'].map((code) => ({
      url: 'usage',
      valueUsageContext: { code: { system: `${CORE}Observation`, code }, valueCodeableConcept: concept },
    })),
  ];
  const extension = [{ url: 'http://hl7.org/fhir/tools/StructureDefinition/additional-binding', extension: parts }];
  const definitions = [
    profile('p', 'Observation', { method: { binding: { strength: 'example', extension } } }),
    colours(),
  ];
  const observation = { resourceType: 'Observation', status: 'final', code: concept, method: { text: 'Test' } };
  expect(await outline(observation, ...definitions)).toEqual([]);
  expect(await outline({ ...observation, bodySite: concept }, ...definitions)).toEqual([
    'binding-code-required Observation.method',
  ]);
});
