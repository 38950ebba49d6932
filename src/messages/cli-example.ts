import { catalogue } from './catalogue.ts';

export const exampleCommandMessages = catalogue(
  {
    command: 'print a fictitious instance that conforms to each profile',
    argument: 'the canonical URL, id or name of a profile, extension, data type or logical model',
    fillOption: 'what to fill; blank gives only what the profile fixes',
    unmended: (location: string, problem: string) => `Error that could not be avoided, at ${location}: ${problem}`,
  },
  {
    command: 'afficher une instance fictive conforme à chaque profil',
    argument:
      'l’URL canonique, l’id ou le nom d’un profil, d’une extension, d’un type de données ou d’un modèle logique',
    fillOption: 'ce qu’il faut remplir ; blank ne donne que ce que le profil fixe',
    unmended: (location, problem) => `Erreur qui n’a pas pu être évitée, dans ${location} : ${problem}`,
  },
);
