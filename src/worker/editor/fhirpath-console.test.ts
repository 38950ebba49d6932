import { expect, test } from 'vitest';
import { settle } from '../../fhir/pending.ts';
import { bundledLibrary } from '../../testing/library.ts';
import { analyse } from './analysis.ts';
import { evaluate } from './fhirpath-console.ts';

const text = JSON.stringify({ resourceType: 'Patient', name: [{ given: ['A', 'B'] }] });

test.each([
  ['name.', /inachevée/],
  ['name.where(use', /inachevée/],
  ['name given', /«.given.» n’est pas attendu au caractère 6/],
  ['name ; id', /«.;.» n’est pas attendu au caractère 6/],
  ['name.where(use = "official")', /caractère 18.*apostrophes/],
  ["id = 'a", /ouvert au caractère 6/],
  ['name.foo()', /fonction «.foo.»/],
  ['%foo', /variable «.%foo.»/],
  ['name.given.upper()', /Plusieurs valeurs/],
  ["1 > 'a'", /type inattendu/],
])('the fault of %s is told in French', async (expression, words) => {
  const result = await settle(() => evaluate(analyse({ text, language: 'fr' }, bundledLibrary), expression, []));
  expect(result).toMatchObject({ kind: 'faulty', language: 'fr', reason: expect.stringMatching(words) });
});
