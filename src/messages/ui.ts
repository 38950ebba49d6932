import { catalogue } from './catalogue.ts';

export const uiMessages = catalogue(
  {
    close: 'Close',
    clear: 'Clear',
    cancel: 'Cancel',
    undo: 'Undo',
    loading: 'Loading…',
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
    noMatch: 'Aucun résultat',
    choose: 'Choisir…',
    chooseFile: 'Choisir un fichier',
    chooseFolder: 'Choisir un dossier',
    notifications: 'Notifications',
  },
);
