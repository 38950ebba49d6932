import { catalogue, countEn, countFr } from './catalogue.ts';

export const searchMessages = catalogue(
  {
    label: 'Search all guides',
    placeholder: 'Search profiles, elements, value sets…',
    hint: 'Type a name, a URL or words of a description, in French or English. Accents do not matter.',
    results: 'Results',
    groups: { artefact: 'Definitions', element: 'Elements', example: 'Examples' },
    shown: (shown: number, total: number) => `${shown} of ${total.toLocaleString('en')}`,
    found: (count: number) => countEn(count, 'result'),
    nothing: (query: string) => `Nothing matches “${query}”`,
    nothingHelp: 'Try fewer words, or add the guide on the Packages page.',
    more: 'Show more results',
    unsearched: (packages: string) => `These packages could not be loaded, so were not searched: ${packages}`,
  },
  {
    label: 'Rechercher dans tous les guides',
    placeholder: 'Rechercher un profil, un élément, un jeu de valeurs…',
    hint: 'Saisissez un nom, une URL ou des mots d’une description, en français ou en anglais, avec ou sans accents.',
    results: 'Résultats',
    groups: { artefact: 'Définitions', element: 'Éléments', example: 'Exemples' },
    shown: (shown: number, total: number) => `${shown} sur ${total.toLocaleString('fr')}`,
    found: (count: number) => countFr(count, 'résultat'),
    nothing: (query: string) => `Rien ne correspond à « ${query} »`,
    nothingHelp: 'Essayez avec moins de mots, ou ajoutez le guide sur la page Paquets.',
    more: 'Afficher plus de résultats',
    unsearched: (packages: string) => `Ces paquets n’ont pas pu être chargés, la recherche les ignore : ${packages}`,
  },
);
