import { expect, test } from 'vitest';
import { bundledLibrary, libraryWith } from '../../testing/library.ts';
import { profile } from '../../testing/validation.ts';
import { inLanguage, proseOf } from './prose.ts';
import { shortOf, textOf } from './shorts.ts';
import { structuresOf } from './structure.ts';

test.each([
  ['Place of birth | Lieu de naissance', { en: 'Place of birth', fr: 'Lieu de naissance' }],
  ['Lieu de naissance | Place of birth', { en: 'Place of birth', fr: 'Lieu de naissance' }],
  ['Kind (a | b) of the unit | Type de l’unité', { en: 'Kind (a | b) of the unit', fr: 'Type de l’unité' }],
  ['official | old', { en: 'official | old' }],
  ['male | female | other | unknown', { en: 'male | female | other | unknown' }],
  ['Numéro du séjour', { fr: 'Numéro du séjour' }],
  ['The number of the stay', { en: 'The number of the stay' }],
  [' ', undefined],
])('reads %j', (text, expected) => expect(proseOf(text)).toEqual(expected));

test('an untranslated text says which language it is in', () => {
  expect(inLanguage({ en: 'Stay' }, 'fr')).toEqual({ text: 'Stay', language: 'en' });
  expect(inLanguage({ fr: 'Séjour' }, 'en')).toEqual({ text: 'Séjour', language: 'fr' });
});

test('a published snapshot gets the French of the shorts that it copies from R4, and no other', () => {
  const core = structuresOf(bundledLibrary).find('Patient');
  const element = core.elements.map(({ definition: { _short, ...copied } }) =>
    copied.path === 'Patient.active' ? { ...copied, short: 'Still in the ward' } : copied,
  );
  const published = structuresOf(libraryWith(profile('p', 'Patient', {}, { snapshot: { element } }))).find('p');
  const french = shortOf(core.element('Patient.birthDate')!)!.fr;
  expect(french).toMatch(/naissance/);
  expect(textOf(published.element('Patient.birthDate')!, 'short', 'fr')).toBe(french);
  expect(shortOf(published.element('Patient.active')!)).toEqual({ en: 'Still in the ward' });
});
