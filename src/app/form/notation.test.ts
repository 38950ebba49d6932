import { afterEach, expect, it, vi } from 'vitest';
import { codeName, inWords, matching, wordingOf } from './labels.ts';
import { DATE, narrativeNotation, NUMBER, readMoment, showMoment, TIME } from './notation.ts';

afterEach(() => vi.unstubAllEnvs());

it.each([
  ['1,50', '1.50', '1.50'],
  ['1.50', '1.50', '1.50'],
  ['1,500', '1.500', '1,500'],
  ['0,500', '0.500', '0.500'],
  ['12\u202f500,5', '12500.5', '12500.5'],
  [' +007 ', '7', '7'],
  ['−,5', '-0.5', '-0.5'],
  ['3,', '3', '3'],
  ['1e-3', '1e-3', '1e-3'],
  ['1 2', '1 2', '1 2'],
  ['1.234,5', '1.234,5', '1.234,5'],
  ['-', '-', '-'],
])('reads the number %s as %s in French and %s in English', (typed, french, english) => {
  expect([NUMBER.read(typed, 'fr'), NUMBER.read(typed, 'en')]).toEqual([french, english]);
});

it.each([
  ['2026', '2026', '2026'],
  ['3/2026', '2026-03', '2026-03'],
  ['2026-3-4', '2026-03-04', '2026-03-04'],
  ['2026-', '2026', '2026'],
  ['03/04/2026', '2026-04-03', '03/04/2026'],
  ['3.4.2026', '2026-04-03', '3.4.2026'],
  ['03/04/26', '03/04/26', '03/04/26'],
])('reads the date %s as %s in French and %s in English', (typed, french, english) => {
  expect([DATE.read(typed, 'fr'), DATE.read(typed, 'en')]).toEqual([french, english]);
});

it('completes a time', () => {
  const read = ['9', '9h', '9 h 05', '09:05', '09:05:30,5', 'noon'].map((typed) => TIME.read(typed, 'fr'));
  expect(read).toEqual(['09:00:00', '09:00:00', '09:05:00', '09:05:00', '09:05:30.5', 'noon']);
});

it('gives a time the offset in force on its day', () => {
  vi.stubEnv('TZ', 'Europe/Paris');
  const read = ['14/07/2026', '18/12/2026'].map((date) => readMoment({ date, time: '14h30', zone: '' }, 'fr'));
  expect(read).toEqual(['2026-07-14T14:30:00+02:00', '2026-12-18T14:30:00+01:00']);
});

it.each(['en', 'fr'] as const)('reads back what it shows, in %s', (language) => {
  for (const written of ['2026', '2026-12', '2026-12-18T14:30:00Z', '2026-12-18T14:30:05.250-03:30'])
    expect(readMoment(showMoment(written, language), language)).toBe(written);
  for (const written of ['1.500', '-0.10', '1e3'])
    expect(NUMBER.read(NUMBER.show(written, language), language)).toBe(written);
});

it('wraps the words of a narrative, and leaves markup alone', () => {
  const XHTML = narrativeNotation('');
  const written = XHTML.read('a < b & c', 'en');
  expect(written).toBe('<div xmlns="http://www.w3.org/1999/xhtml">a &lt; b &amp; c</div>');
  expect(XHTML.show(written, 'en')).toBe('a < b & c');
  const marked = '<div xmlns="http://www.w3.org/1999/xhtml"><b>a</b></div>';
  expect(XHTML.read(XHTML.show(marked, 'en'), 'en')).toBe(marked);
  const french = '<div xmlns="http://www.w3.org/1999/xhtml" lang="fr">Un</div>';
  expect(narrativeNotation(french).show(french, 'fr')).toBe('Un');
  expect(narrativeNotation(french).read('Deux', 'fr')).toBe(french.replace('Un', 'Deux'));
});

it.each([
  ['http://hl7.org/fhir/CodeSystem/medicationrequest-status', 'active', 'Actif'],
  ['http://terminology.hl7.org/CodeSystem/v3-ActCode', 'EMER', 'Urgences'],
  ['urn:ietf:bcp:47', 'de', 'Allemand'],
  ['urn:ietf:bcp:47', 'not a tag', undefined],
  ['https://calque.test/own', 'active', undefined],
])('names %s %s in French', (system, code, name) => expect(codeName({ system, code }, 'fr')).toBe(name));

it('labels a field by its title, its name, or in French a brief short text', () => {
  expect(['birthDate', 'year_of_birth', 'numeroAMC', 'INSCode'].map(inWords)).toEqual([
    'Birth date',
    'Year of birth',
    'Numero AMC',
    'INS code',
  ]);
  expect(wordingOf({ name: 'birthDate', short: 'Date de naissance' }, 'fr')).toEqual({
    label: 'Date de naissance',
    help: undefined,
  });
  const model = { name: 'year_of_birth', short: 'Année de naissance', isTranslated: true };
  expect([wordingOf(model, 'fr').label, wordingOf(model, 'en').label]).toEqual(['Année de naissance', 'Year of birth']);
});

it('searches whatever the accents, the closest first', () => {
  expect(matching(['Nom du médecin', 'Médecin traitant', 'Genre'], 'medecin', (text) => [text])).toEqual([
    'Médecin traitant',
    'Nom du médecin',
  ]);
});
