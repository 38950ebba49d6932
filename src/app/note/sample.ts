import type { NoteForm } from './note-state.ts';

export const SAMPLE: Partial<NoteForm> = {
  text: `Motif d’hospitalisation
Mme Exemple, patiente fictive née le 17/05/1961, adressée pour une dyspnée depuis hier.
Antécédents
- hypertension essentielle depuis 2012
- appendicite à 19 ans
- pas d’antécédent de phlébite
Antécédents familiaux
Infarctus chez le père.
Conclusion
Pneumopathie le 12/03/2025, sans fièvre.`,
  terms: 'dyspnée, hypertension essentielle, appendicite, phlébite, infarctus, pneumopathie, fièvre',
  useSections: true,
  useDates: true,
  noteDate: '2025-03-14',
  birthDate: '1961-05-17',
};
