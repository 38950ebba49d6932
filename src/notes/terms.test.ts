import { expect, it } from 'vitest';
import { libraryWith } from '../testing/library.ts';
import { analyseNote } from './analyse.ts';
import { typedTerms, valueSetTerms } from './terms.ts';

const system = 'http://example.org/CodeSystem/problems';
const url = 'http://example.org/ValueSet/problems';

it('finds the displays and designations of a value set, and gives typed terms no code', () => {
  const library = libraryWith(
    {
      resourceType: 'CodeSystem',
      url: system,
      status: 'draft',
      content: 'complete',
      concept: [
        { code: 'a', display: 'Kidney failure', designation: [{ language: 'fr', value: 'Insuffisance rénale' }] },
        { code: 'b', display: 'Infection respiratoire', designation: [{ value: 'IRA' }] },
      ],
    },
    {
      resourceType: 'ValueSet',
      url,
      status: 'draft',
      compose: { include: [{ system, concept: [{ code: 'a', designation: [{ value: 'IRA' }] }, { code: 'b' }] }] },
    },
  );
  const { index, summary } = valueSetTerms(library, url);
  const { matches } = analyseNote('INSUFFISANCE RENALE, IRA, toux', [typedTerms(['toux', 'ira']), index]);
  expect(summary).toEqual({ codeCount: 2, isComplete: true });
  expect(matches.map(({ codings }) => codings.map(({ code }) => code))).toEqual([['a'], ['a', 'b'], []]);
  expect(matches[0]!.codings[0]!.display).toBe('Insuffisance rénale');
});
