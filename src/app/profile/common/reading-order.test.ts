import { expect, it } from 'vitest';
import { inReadingOrder } from './reading-order.ts';

const [en, fr] = ['A profile for the weight.', 'Un profil pour le poids.'];

it('gives a French reader the French half first, and drops nothing', () => {
  const both = { en: `${en}\r\n\n${fr}` };
  expect(inReadingOrder(both, 'fr')).toEqual([{ fr }, { en }]);
  expect(inReadingOrder(both, 'en')).toEqual([both]);
});

it.each([{ fr: `### Scope\n\n${fr}` }, { fr: `${fr}\n\n${en}` }, { en: `${en}\n\n${en}` }, { en, fr }])(
  'leaves %j as it is',
  (prose) => expect(inReadingOrder(prose, 'fr')).toEqual([prose]),
);
