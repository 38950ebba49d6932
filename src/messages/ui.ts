import { catalogue } from './catalogue.ts';

export const uiMessages = catalogue(
  {
    close: 'Close',
    clear: 'Clear',
    cancel: 'Cancel',
    undo: 'Undo',
    loading: 'Loading…',
    slow: 'This is taking longer than usual. The connection may have stalled.',
    tryAgain: 'Try again',
    reload: 'Reload',
    noMatch: 'No match',
    choose: 'Choose…',
    chooseFile: 'Choose a file',
    chooseFolder: 'Choose a folder',
    notifications: 'Notifications',
  },
  {
    close: 'Fermer',
    clear: 'Effacer',
    cancel: 'Annuler',
    undo: 'Annuler',
    loading: 'Chargement…',
    slow: 'C’est plus long que d’habitude. La connexion est peut-être interrompue.',
    tryAgain: 'Réessayer',
    reload: 'Recharger',
    noMatch: 'Aucun résultat',
    choose: 'Choisir…',
    chooseFile: 'Choisir un fichier',
    chooseFolder: 'Choisir un dossier',
    notifications: 'Notifications',
  },
);
