import { expect, it } from 'vitest';
import { analyseNote } from '../../notes/analyse.ts';
import { typedTerms } from '../../notes/terms.ts';
import { highlightsOf } from './highlights.ts';
import { mentionsOf, type Corrections } from './mentions.ts';

const read = (text: string, corrections: Corrections = new Map()) =>
  mentionsOf({ text, ...analyseNote(text, [typedTerms(['zona'])]) }, corrections);

it('leaves negated and family mentions unticked', () => {
  expect(read('Zona. Pas de zona. Zona chez sa mère.').map(({ isTicked }) => isTicked)).toEqual([true, false, false]);
});

it('keeps a correction on its own mention while the rest of the note changes', () => {
  const corrections = new Map([[read('Un zona. Un zona.')[1]!.key, { history: true }]]);
  const labels = read('Autre zona. Un zona. Un zona. Fin.', corrections).map(({ finding }) => finding.history);
  expect(labels).toEqual([false, false, true]);
});

it('moves the highlights with the text until it has been read again', () => {
  const [before, after] = ['ATCD de zona. Zona. Un zona.', 'ATCD de zona. Zorro a. Un zona.'];
  const highlights = highlightsOf(read(before), before, after);
  expect(highlights.map(({ start, end, kind }) => [after.slice(start, end), kind])).toEqual([
    ['ATCD', 'cue'],
    ['zona', 'ATCD'],
    ['zona', 'CURRENT'],
  ]);
});
