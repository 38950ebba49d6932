import { analyseNote } from '../notes/analyse.ts';
import { typedTerms } from '../notes/terms.ts';
import { median, millisecondsOf, report } from './measure.ts';

const TERMS = ['asthme', 'diabète de type 2', 'toux', 'fièvre', 'infarctus', 'fracture du poignet'];
const MANY_TERMS = Array.from({ length: 5000 }, (_, at) => `syndrome ${at} de type ${at % 7}`);
const OPTIONS = { useSections: true, useDates: true, noteDate: '2025-06-20', birthDate: '1961-05-17' };

const LETTER = `Motif d’hospitalisation
Patiente née le 17/05/1961, adressée pour une toux depuis 3 jours, sans fièvre.

ANTÉCÉDENTS :
- asthme depuis l’âge de 6 ans
- diabète de type 2 (mars 2015), traité par metformine 1000 mg
- fracture du poignet il y a deux ans

Antécédents familiaux
Infarctus chez le père à 55 ans.

Conclusion
Exacerbation d’asthme le 18/06/25. Pas d’antécédent de pneumopathie, mais une fièvre hier soir.

`;

const NOTES: readonly { name: string; piece: (at: number) => string; terms?: readonly string[] }[] = [
  { name: 'hospital letters', piece: () => LETTER },
  { name: 'one sentence', piece: () => 'ATCD asthme sans toux chez sa mère il y a 2 ans fièvre hier ' },
  { name: 'one sentence of clauses', piece: (at) => (at === 0 ? 'En 2010 ' : 'toux, ') },
  { name: 'thousands of dates', piece: (at) => `toux ${(at % 28) + 1}/03/${1990 + (at % 36)} ` },
  { name: '5,000 terms', piece: (at) => `Antécédent de ${MANY_TERMS[at % MANY_TERMS.length]}. `, terms: MANY_TERMS },
  { name: 'titles', piece: () => 'ATCD\nToux\n' },
  { name: 'one word', piece: () => 'é1' },
  { name: 'signs and spaces', piece: (at) => (at % 2000 < 1000 ? ' ' : '.') },
];

function noteOf(piece: (at: number) => string, length: number): string {
  let note = '';
  for (let at = 0; note.length < length; at++) note += piece(at);
  return note;
}

for (const { name, piece, terms = TERMS } of NOTES) {
  const [small = 0, large = 0] = [100_000, 400_000].map((length) => {
    const note = noteOf(piece, length);
    return median(
      Array.from({ length: 5 }, () => millisecondsOf(() => analyseNote(note, [typedTerms(terms)], OPTIONS))),
    );
  });
  report(`100 KB note, ${name}: ${small.toFixed(0)} ms`, 'under 200 ms', small < 200);
  // Quadratic growth would be 16 times.
  report(`4 times that note: ${(large / small).toFixed(1)} times as long`, 'linear, under 8', large / small < 8);
}
