import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { haystack, matchRanges, matchScore, termsOf } from './text-match.ts';

const score = (query, names, rest = []) => matchScore(haystack(names, rest), termsOf(query));
const marked = (text, query) => matchRanges(text, termsOf(query)).map((range) => text.slice(...range));

describe('matchScore', () => {
  it.each([
    ['MEDICAMENT', 'Médicament'],
    ['médicament', 'Medicament'],
    ['soeur', 'Frère ou sœur'],
    ["l'acte", 'Code de l’acte'],
    ['date de deces', 'Date du décès'],
    ['ucum ratio', 'FrRatioUcum'],
  ])('finds %j in %j', (query, name) => {
    expect(score(query, [name])).toBeGreaterThan(0);
  });

  it('needs every word, and at least one', () => {
    expect(score('patient weight', ['Patient'])).toBe(0);
    expect(score('  ', ['Patient', undefined])).toBe(0);
  });

  it('ranks a whole name, then the start of a word, then a part of a name, then prose', () => {
    const scores = [['ins'], ['patient-ins'], ['PatientIns']].map((names) => score('ins', names));
    expect([...scores, score('ins', ['x'], ['The INS']), score('ins', ['x'], ['contains'])]).toEqual([12, 6, 3, 1, 0]);
  });
});

describe('matchRanges', () => {
  it('marks the text as it is written', () => {
    expect(marked('Cœur et décès', 'deces coeur')).toEqual(['Cœur', 'décès']);
    expect(marked('Patient', 'pati tient')).toEqual(['Patient']);
  });

  it('gives ordered ranges inside any text', () => {
    const property = fc.property(fc.string({ unit: 'grapheme' }), fc.nat(8), (text, start) => {
      const bounds = matchRanges(text, termsOf(text.slice(start))).flat();
      expect([0, ...bounds, text.length]).toEqual([0, ...bounds, text.length].toSorted((a, b) => a - b));
    });
    fc.assert(property, { seed: 1 });
  });
});
