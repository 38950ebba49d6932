import type { SchematronTexts } from '../fhir/views/export/schematron.ts';
import { catalogue } from './catalogue.ts';

export const exportMessages = catalogue(
  {
    columns: { id: 'Id', path: 'Path', sliceName: 'Slice name', min: 'Min', max: 'Max' },
    elementsSheet: 'Elements',
    aboutSheet: 'About',
    title: 'Title',
    status: 'Status',
    schematron: {
      language: 'en',
      tooFew: '{element}: the minimum cardinality is {count}',
      tooMany: '{element}: the maximum cardinality is {count}',
      skipped: 'Not checked, because XPath cannot tell this slice from the others: {element}',
      faulty: 'Not checked, because its XPath in FHIR R4 is faulty: {element}',
    } as SchematronTexts,
  },
  {
    columns: { id: 'Id', path: 'Chemin', sliceName: 'Nom de la tranche', min: 'Min', max: 'Max' },
    elementsSheet: 'Éléments',
    aboutSheet: 'À propos',
    title: 'Titre',
    status: 'Statut',
    schematron: {
      language: 'fr',
      tooFew: '{element} : la cardinalité minimale est {count}',
      tooMany: '{element} : la cardinalité maximale est {count}',
      skipped: 'Non vérifié, car XPath ne distingue pas cette tranche des autres : {element}',
      faulty: 'Non vérifié, car son XPath dans FHIR R4 est erroné : {element}',
    },
  },
);
