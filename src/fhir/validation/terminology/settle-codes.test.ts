import { expect, test } from 'vitest';
import { libraryWith } from '../../../testing/library.ts';
import { answer, json, terminologyServer } from '../../../testing/terminology-server.ts';
import { profile } from '../../../testing/validation.ts';
import { structuresOf } from '../../elements/structure.ts';
import { settle } from '../../pending.ts';
import { validate } from '../validate.ts';
import { hasCodeQuestions, settleCodes } from './settle-codes.ts';

const SNOMED = 'http://snomed.info/sct';
const instance = JSON.stringify({
  resourceType: 'Basic',
  subject: { display: 'Camille Exemple' },
  code: { coding: [{ system: SNOMED, code: '195967001' }], text: 'Asthme de Camille' },
});

async function settled(strength, reply) {
  const valueSet = `${SNOMED}?fhir_vs=isa/404684003`;
  const bound = profile('bound', 'Basic', { code: { binding: { strength, valueSet } } });
  const library = libraryWith(bound);
  const local = await settle(() => validate(instance, library, { profiles: [structuresOf(library).find(bound.url)] }));
  expect(hasCodeQuestions(local.issues)).toBe(true);
  const { server, requests } = await terminologyServer(reply);
  const { issues } = await settleCodes(local, library, server);
  return { issues: issues.filter(({ severity }) => severity !== 'best-practice'), requests };
}

test.each([
  ['required', true, true, []],
  ['required', false, true, ['error binding-required']],
  ['extensible', false, true, ['warning binding-extensible']],
  ['extensible', false, false, ['error code-unknown']],
  ['example', false, true, []],
  ['example', false, false, ['error code-unknown']],
])('under a %s binding, in the value set: %s, in its system: %s', async (strength, isMember, exists, expected) => {
  const { issues } = await settled(strength, ({ path }, response) =>
    json(response, answer(path.startsWith('/ValueSet') ? isMember : exists)),
  );
  expect(issues.map(({ severity, code }) => `${severity} ${code}`)).toEqual(expected);
});

test('a failing server leaves the code unchecked, and is named as the reason', async () => {
  const { issues } = await settled('required', (_, response) => json(response, {}, 500));
  expect(issues).toMatchObject([{ severity: 'unchecked', hint: { code: 'server-refused' } }]);
});

test('the server is sent the code and nothing else of the instance', async () => {
  const { requests } = await settled('required', (_, response) => json(response, answer(true)));
  expect(requests).toEqual([
    {
      path: '/ValueSet/$validate-code',
      query: { url: `${SNOMED}?fhir_vs=isa/404684003`, system: SNOMED, code: '195967001' },
      body: '',
    },
  ]);
});
