import { catalogue } from './catalogue.ts';

export const engineMessages = catalogue(
  {
    runaway:
      'The work took too long and was stopped. A regular expression or an invariant may never end on this content. Nothing was lost.',
    crash: 'The engine stopped unexpectedly or could not be loaded. Nothing was lost: try again.',
    notStored: 'They are not stored on this device yet. Once online, choose “Store everything now” in Settings.',
  },
  {
    runaway:
      'Le traitement, trop long, a été interrompu. Une expression régulière ou un invariant ne se termine peut-être pas sur ce contenu. Rien n’est perdu.',
    crash: 'Le moteur s’est arrêté de façon inattendue ou n’a pas pu être chargé. Rien n’est perdu : réessayez.',
    notStored:
      'Elles ne sont pas encore enregistrées sur cet appareil. Une fois en ligne, choisissez « Tout enregistrer maintenant » dans les réglages.',
  },
);
