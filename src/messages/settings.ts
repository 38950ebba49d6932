import { catalogue } from './catalogue.ts';

export const settingsMessages = catalogue(
  {
    title: 'Settings',
    introduction: 'Kept in this browser only.',
    appearance: 'Appearance',
    language: 'Language',
    theme: 'Theme',
    themes: { system: 'System', light: 'Light', dark: 'Dark' },
    network: 'External services',
    networkHelp: 'Calque contacts no site other than these two, and never sends them an instance.',
    registry: 'Package registry',
    registryHelp: 'Contacted only when you search for a package or add one. Leave empty for the public FHIR registry.',
    terminology: 'Terminology server',
    terminologyHelp:
      "Off while empty. When set, it is sent the codes that Calque cannot check alone, and the words typed in code pickers. France's is https://smt.esante.gouv.fr/fhir.",
    off: 'None',
    invalidAddress: 'Not saved: give a full address that starts with https:// or http://.',
    saved: 'Saved',
  },
  {
    title: 'Réglages',
    introduction: 'Conservés dans ce navigateur uniquement.',
    appearance: 'Apparence',
    language: 'Langue',
    theme: 'Thème',
    themes: { system: 'Système', light: 'Clair', dark: 'Sombre' },
    network: 'Services externes',
    networkHelp: 'Calque ne contacte aucun autre site que ces deux-là, et ne leur envoie jamais d’instance.',
    registry: 'Registre de paquets',
    registryHelp:
      'Contacté seulement quand vous cherchez ou ajoutez un paquet. Laissez vide pour le registre FHIR public.',
    terminology: 'Serveur de terminologie',
    terminologyHelp:
      'Désactivé tant que le champ est vide. Sinon, il reçoit les codes que Calque ne peut pas vérifier seul et les mots saisis dans les listes de codes. En France : https://smt.esante.gouv.fr/fhir.',
    off: 'Aucun',
    invalidAddress: 'Non enregistré : indiquez une adresse complète, qui commence par https:// ou http://.',
    saved: 'Enregistré',
  },
);
