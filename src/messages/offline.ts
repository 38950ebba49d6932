import { catalogue } from './catalogue.ts';

export const offlineMessages = catalogue(
  {
    title: 'Offline use',
    ready: 'Works offline',
    unavailable:
      'Offline use needs the built app, served over HTTPS or from this computer, in a window that may store data.',
    storingEssentials: 'Storing the app and the bundled guides…',
    failed: 'The app could not be stored: the connection was lost, or the browser refuses storage.',
    essentialsStored:
      "The app, the bundled guides and your packages are stored on this device. The rest of HL7's definitions and the Data page's SQL engine are stored as you use them.",
    storeRest: (size: string) => `Store everything now (${size})`,
    storingRest: 'Storing everything…',
    everythingStored: 'Everything is stored on this device.',
    storeFailed: (reason: string) => `Some files could not be stored; the others are kept. ${reason}`,
    updateReady: 'A new version of Calque is ready.',
    update: 'Update',
    updateOtherTabs: "Close Calque's other tabs first, so that they lose nothing.",
    updateUnsaved: 'A draft could not be saved. Download it before you update.',
  },
  {
    title: 'Utilisation hors ligne',
    ready: 'Fonctionne hors ligne',
    unavailable:
      'Le mode hors ligne nécessite l’application compilée, servie en HTTPS ou depuis cet ordinateur, dans une fenêtre autorisée à stocker des données.',
    storingEssentials: 'Enregistrement de l’application et des guides embarqués…',
    failed:
      'L’application n’a pas pu être enregistrée : la connexion a été coupée, ou le navigateur refuse le stockage.',
    essentialsStored:
      'L’application, les guides embarqués et vos paquets sont enregistrés sur cet appareil. Les autres définitions d’HL7 et le moteur SQL de la page Données le sont au fil de leur utilisation.',
    storeRest: (size: string) => `Tout enregistrer maintenant (${size})`,
    storingRest: 'Enregistrement complet…',
    everythingStored: 'Tout est enregistré sur cet appareil.',
    storeFailed: (reason: string) =>
      `Des fichiers n’ont pas pu être enregistrés ; les autres sont conservés. ${reason}`,
    updateReady: 'Une nouvelle version de Calque est prête.',
    update: 'Mettre à jour',
    updateOtherTabs: 'Fermez d’abord les autres onglets de Calque, pour qu’ils ne perdent rien.',
    updateUnsaved: 'Un brouillon n’a pas pu être enregistré. Téléchargez-le avant la mise à jour.',
  },
);
