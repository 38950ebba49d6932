import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeIssue, describeMessage } from '../messages/issues/describe.ts';
import { inFolder, tarOf, zipOf } from '../testing/archives.ts';
import { bundledLibrary } from '../testing/library.ts';
import { mutatedBytes, mutatedJson } from '../testing/mutations.ts';
import { guideArchive, guideFiles, readFiles } from '../testing/packages.ts';
import { profile, TEST_BASE } from '../testing/validation.ts';
import { convert } from './elements/convert.ts';
import { structuresOf } from './elements/structure.ts';
import { decodeResource } from './formats/decode.ts';
import { EngineError } from './issue.ts';
import { settle } from './pending.ts';
import { validate } from './validation/validate.ts';

/** `CALQUE_MUTATIONS=20000` searches further. */
const RUNS = { seed: 6, numRuns: Number(process.env.CALQUE_MUTATIONS ?? 100), endOnFailure: true };
const holds = (arbitrary, check) => fc.assert(fc.asyncProperty(arbitrary, check), RUNS);
const example = (name) => JSON.parse(readFileSync(`node_modules/hl7.fhir.r4.core/${name}.json`, 'utf8'));

async function expectOnlyIssues(text, library = bundledLibrary, profiles = []) {
  const { issues } = await settle(() => validate(text, library, { profiles }));
  const misplaced = issues.filter(({ range: { start, end } }) => !(0 <= start && start <= end && end <= text.length));
  expect(misplaced, text).toEqual([]);
  for (const issue of issues) expect(describeIssue(issue, 'fr')).not.toBe('');
}

/** The work succeeds, or is refused with a message. */
async function expectNoFault(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    expect(describeMessage(error.problem, 'en')).not.toBe('');
  }
}

const SAMPLES = [
  'Patient-example',
  'Observation-blood-pressure',
  'MedicationRequest-medrx0302',
  'Bundle-bundle-transaction',
  'Questionnaire-f201',
  'QuestionnaireResponse-ussg-fht-answers',
  'ValueSet-example-intensional',
  'StructureDefinition-patient-birthTime',
];

test.each(SAMPLES)('mutations of %s give only issues', async (name) => {
  const resource = example(name);
  delete resource.snapshot;
  resource.item &&= resource.item.slice(0, 1);
  const json = JSON.stringify(resource, null, 1);
  const xml = await settle(() => convert(json, 'xml', bundledLibrary));
  await holds(mutatedJson(resource), expectOnlyIssues);
  for (const text of [json, xml])
    await holds(mutatedBytes(Buffer.from(text)), (bytes) => expectOnlyIssues(decodeResource(bytes).text));
});

const files = inFolder('package', guideFiles());

test.each([
  ['tgz', mutatedBytes(guideArchive())],
  ['tar', mutatedBytes(tarOf(files))],
  ['tar, gzipped afterwards', mutatedBytes(tarOf(files)).map((tar) => gzipSync(tar))],
  ['zip', mutatedBytes(zipOf(files))],
  ['stored zip', mutatedBytes(zipOf(files, 0))],
])('a mutated %s loads or is refused', (_name, archives) =>
  holds(archives, (archive) => expectNoFault(() => readFiles({ archive }))),
);

const SYSTEM = 'http://terminology.hl7.org/CodeSystem/v2-0203';
const definitions = {
  resourceType: 'Bundle',
  entry: [
    profile('subject', 'Patient', {
      '': { constraint: [{ key: 'a-1', severity: 'error', human: 'Named', expression: "name.family.matches('^C')" }] },
      'extension:note': { max: '1', type: [{ code: 'Extension', profile: [`${TEST_BASE}note`] }] },
      identifier: { slicing: { discriminator: [{ type: 'pattern', path: 'type' }], rules: 'open', ordered: true } },
      'identifier:local': { min: 1 },
      'identifier:local.type': {
        patternCodeableConcept: { coding: [{ system: SYSTEM, code: 'MR' }] },
        binding: { strength: 'required', valueSet: 'urn:kinds' },
      },
      'identifier:local.value': { maxLength: 9 },
      'deceased[x]': { type: [{ code: 'boolean' }] },
      birthDate: { minValueDate: '1900' },
      managingOrganization: { type: [{ code: 'Reference', targetProfile: [`${TEST_BASE}none`] }] },
    }),
    profile(
      'note',
      'Extension',
      { url: { fixedUri: `${TEST_BASE}note` }, 'value[x]': { type: [{ code: 'string' }] } },
      { context: [{ type: 'element', expression: 'Patient' }] },
    ),
    {
      resourceType: 'ValueSet',
      url: 'urn:kinds',
      compose: {
        include: [{ system: SYSTEM, filter: [{ property: 'code', op: 'regex', value: 'M.' }] }],
        exclude: [{ system: SYSTEM, concept: [{ code: 'MA' }] }],
      },
    },
  ].map((resource) => ({ resource })),
};

test('mutated definitions load, compile and validate, or are refused', async () => {
  const patient = { ...example('Patient-example'), extension: [{ url: `${TEST_BASE}note`, valueString: 'a' }] };
  await holds(mutatedJson(definitions), (text) =>
    expectNoFault(async () => {
      const library = bundledLibrary.with(...(await readFiles({ 'definitions.json': text })));
      const subject = await settle(() => structuresOf(library).find('subject'));
      await expectOnlyIssues(JSON.stringify(patient), library, [subject]);
    }),
  );
});
