import type { CueKind } from '../notes/match.ts';
import { catalogue } from './catalogue.ts';

/** The same in both languages, as in EDS-NLP. */
export const labelOf = (history: boolean): 'ATCD' | 'CURRENT' => (history ? 'ATCD' : 'CURRENT');

const kinds = (names: Record<CueKind, string>): Record<CueKind, string> => names;

/** What the Note page and the command both say. */
export const noteReadingMessages = catalogue(
  {
    kinds: kinds({
      cue: 'cue',
      section: 'section',
      'old-date': 'old date',
      'recent-date': 'recent date',
      family: 'family',
      negation: 'negation',
    }),
    quoted: (text: string) => `“${text}”`,
    refusals: {
      document: 'This is a PDF or a word processor’s document. Save the note as plain text.',
      binary: 'This is not a text file.',
    },
    tooLarge: (megabytes: number) => `A note may not exceed ${megabytes} MB.`,
  },
  {
    kinds: {
      cue: 'indice',
      section: 'section',
      'old-date': 'date ancienne',
      'recent-date': 'date récente',
      family: 'famille',
      negation: 'négation',
    },
    quoted: (text) => `« ${text} »`,
    refusals: {
      document: 'C’est un PDF ou un document de traitement de texte. Enregistrez la note en texte brut.',
      binary: 'Ce n’est pas un fichier texte.',
    },
    tooLarge: (megabytes) => `Une note ne peut pas dépasser ${megabytes} Mo.`,
  },
);
