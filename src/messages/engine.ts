import { catalogue } from './catalogue.ts';

export const engineMessages = catalogue(
  {
    runaway:
      'The work took too long and was stopped. A regular expression or an invariant may never end on this content. Nothing was lost.',
    crash: 'The engine stopped unexpectedly or could not be loaded. Nothing was lost: try again.',
    notDownloaded: (file: string | undefined) =>
      `Part of Calque could not be downloaded${file ? ` (${file})` : ''}. Check the connection, then try again. To work offline, first choose “Store everything now” in Settings.`,
  },
  {
    runaway:
      'Le traitement, trop long, a été interrompu. Une expression régulière ou un invariant ne se termine peut-être pas sur ce contenu. Rien n’est perdu.',
    crash: 'Le moteur s’est arrêté de façon inattendue ou n’a pas pu être chargé. Rien n’est perdu : réessayez.',
    notDownloaded: (file) =>
      `Une partie de Calque n’a pas pu être téléchargée${file ? ` (${file})` : ''}. Vérifiez la connexion, puis réessayez. Pour travailler hors ligne, choisissez d’abord « Tout enregistrer maintenant » dans les réglages.`,
  },
);
