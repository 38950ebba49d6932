import { expect, test } from 'vitest';
import { generateExample } from '../../fhir/authoring/example/generate.ts';
import { settle } from '../../fhir/pending.ts';
import { describeIssue } from '../../messages/issues/describe.ts';
import { bundledLibrary as library } from '../../testing/library.ts';
import { answer, json, terminologyServer } from '../../testing/terminology-server.ts';
import { analyse, structureOf } from './analysis.ts';
import type { ProfileChoice } from './instance.ts';
import { reportOf } from './report.ts';
import { askServer } from './server-answers.ts';

const IPS_PATIENT = 'http://hl7.org/fhir/uv/ips/StructureDefinition/Patient-uv-ips';

const analysed = (instance: object, profile?: ProfileChoice) =>
  settle(() => analyse({ text: JSON.stringify(instance), profile, language: 'en' }, library));

test('a problem with no rule of its own leads to the row of its element', async () => {
  const patient = { resourceType: 'Patient', meta: { profile: [IPS_PATIENT] }, name: [{ family: 1 }] };
  const { issues, profiles } = reportOf(await analysed(patient), {});
  expect(profiles).toMatchObject([{ name: 'PatientUvIps', isProfile: true }]);
  const rows = issues.filter(({ severity }) => severity === 'error').map(({ row }) => `${row?.name} ${row?.elementId}`);
  expect(rows).toEqual(['PatientUvIps Patient.birthDate', 'PatientUvIps Patient.name.family']);
});

test('a flood of warnings is cut short, and hides no error', async () => {
  const name = Array.from({ length: 600 }, () => ({ text: 'REPLACE-ME' }));
  const { issues, counts } = reportOf(await analysed({ resourceType: 'Patient', name, gender: 'x' }), {});
  expect(counts).toMatchObject({ warning: 600, error: 1 });
  expect(issues.filter(({ severity }) => severity === 'warning')).toHaveLength(500);
  expect(issues.at(-1)?.location).toBe('Patient.gender');
});

test('a placeholder is marked, with its reason, for as long as it stands', async () => {
  const { text, notes } = await settle(() =>
    generateExample(structureOf({ url: 'Condition-uv-ips' }, library), { fill: 'all' }),
  );
  const marks = async (edited: string) =>
    reportOf(await analysed(JSON.parse(edited)), { notes }).issues.filter(({ code }) => code === 'example-placeholder');
  expect((await marks(text))[0]?.params.reason).toMatchObject({ code: expect.stringMatching(/^example-/) });
  expect(await marks(text.replaceAll('REPLACE-ME', 'A'))).toEqual([]);
});

test('a profile that is not loaded names the package to add', async () => {
  const gone = { url: 'http://example.org/gone', packageId: 'example.gone#1.0.0' };
  const official = 'https://hl7.fr/ig/fhir/core/StructureDefinition/not-restated';
  const { issues, verdict } = reportOf(
    await analysed({ resourceType: 'Patient', meta: { profile: [official] } }, gone),
    {},
  );
  expect(verdict).toBe('incomplete');
  expect(issues.flatMap(({ suppliers = [] }) => suppliers)).toEqual(
    expect.arrayContaining(['example.gone#1.0.0', 'hl7.fhir.fr.core#2.1.0']),
  );
});

test("a server's failure is said and tried again, and its answer then follows the code wherever it moves", async () => {
  let isDown = true;
  const { address: server } = await terminologyServer((_, response) =>
    json(response, answer(false), isDown ? 500 : 200),
  );
  const code = { coding: [{ system: 'http://snomed.info/sct', code: '38341003' }] };
  const analysis = await analysed({ resourceType: 'Basic', code });
  await askServer(analysis, server);
  expect(reportOf(analysis, { server }).issues.find(({ question }) => question)?.hint).toBeDefined();

  isDown = false;
  expect([await askServer(analysis, server), await askServer(analysis, server)]).toEqual([true, false]);
  const moved = await analysed({ resourceType: 'Basic', id: 'moved', code });
  const { range } = reportOf(moved, { server }).issues.find(({ severity }) => severity === 'error')!;
  expect(moved.text.slice(range.start, range.end)).toBe('"38341003"');
  expect(reportOf(moved, {}).verdict).toBe('incomplete');
});

test("R4's invariants are told in French", async () => {
  const patient = { resourceType: 'Patient', name: [{ text: 'A', period: { start: '2021', end: '2020' } }] };
  const error = reportOf(await analysed(patient), {}).issues.find(({ severity }) => severity === 'error')!;
  expect(describeIssue(error, 'fr')).toContain('Le début ne doit pas être postérieur à la fin.');
  expect(describeIssue(error, 'en')).toContain('start SHALL have a lower value than end');
});
