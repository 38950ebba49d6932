import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CalqueError, openCalque } from '../index.ts';
import { born, guideArchive, scratchFolder } from '../testing/packages.ts';
import { profile } from '../testing/validation.ts';

const PATIENT = { resourceType: 'Patient' };
const errorsOf = ({ issues }) => issues.filter(({ severity }) => severity === 'error');

function open(file, options = {}) {
  const folder = scratchFolder({ file });
  return openCalque({ packages: [join(folder, 'file')], cache: join(folder, 'cache'), ...options });
}

test('validates an object, a text or bytes, and names the rule', async () => {
  const calque = await open(guideArchive(), { language: 'fr' });
  const text = JSON.stringify(PATIENT, null, 2);
  for (const resource of [PATIENT, text, Buffer.from(`\uFEFF${text}`, 'utf16le')]) {
    const validation = await calque.validate(resource, { profiles: ['born'] });
    expect(validation.verdict).toBe('invalid');
    expect(errorsOf(validation)).toEqual([
      {
        severity: 'error',
        code: 'element-required',
        message: expect.stringContaining('obligatoire'),
        location: 'Patient',
        line: 2,
        column: 3,
        source: { url: born.url, elementId: 'Patient.birthDate' },
      },
    ]);
  }
  expect((await calque.validate('{')).verdict).toBe('invalid');
});

test('makes a snapshot of its own, and an example that conforms in both formats', async () => {
  const calque = await open(guideArchive());
  const { definition } = await calque.snapshot('born');
  definition.snapshot.element.length = 0;
  expect((await calque.snapshot('born')).definition.snapshot.element[0].path).toBe('Patient');
  const xml = await calque.convert((await calque.example('born')).text, 'xml');
  expect(xml).toContain('<birthDate');
  expect(errorsOf(await calque.validate(xml))).toEqual([]);
});

test('what cannot run rejects with a CalqueError', async () => {
  const calque = await open({ ...born, title: null });
  expect(calque.notices).toEqual([{ code: 'definition-nulls', message: expect.stringContaining('title') }]);
  for (const [work, code] of [
    [() => calque.validate(PATIENT, { profiles: ['absent'] }), 'profile-not-found'],
    [() => open(guideArchive({ fhirVersions: ['5.0.0'] })), 'package-other-release'],
    [() => openCalque({ packages: ['absent.tgz'] }), 'package-file-unreadable'],
  ]) {
    const error = await work().catch((thrown) => thrown);
    expect([error instanceof CalqueError, error.code]).toEqual([true, code]);
  }
});

test('a runaway invariant is stopped, and the engine lives on', async () => {
  const constraint = [{ key: 'a-1', severity: 'error', human: 'Ends with b', expression: "matches('^(a+)+b$')" }];
  const calque = await open(profile('slow', 'Patient', { 'name.family': { constraint } }), { timeout: 3 });
  const named = (family) => calque.validate({ ...PATIENT, name: [{ family }] }, { profiles: ['slow'] });
  await expect(named('a'.repeat(60))).rejects.toMatchObject({ code: 'validation-timeout' });
  expect(errorsOf(await named('a'))).toMatchObject([{ code: 'invariant' }]);
});
