import type { ArtefactKind } from '../fhir/packages/artefacts.ts';
import { catalogue, countEn, countFr } from './catalogue.ts';

/** The singular and the plural of each kind of thing that a guide holds. */
export const kindNames = catalogue<Readonly<Record<ArtefactKind | 'example', readonly [string, string]>>>(
  {
    'resource-profile': ['resource profile', 'resource profiles'],
    'data-type-profile': ['data type profile', 'data type profiles'],
    'logical-model': ['logical model', 'logical models'],
    resource: ['resource', 'resources'],
    'data-type': ['data type', 'data types'],
    extension: ['extension', 'extensions'],
    'value-set': ['value set', 'value sets'],
    'code-system': ['code system', 'code systems'],
    example: ['example', 'examples'],
    other: ['other definition', 'other definitions'],
  },
  {
    'resource-profile': ['profil de ressource', 'profils de ressource'],
    'data-type-profile': ['profil de type de données', 'profils de type de données'],
    'logical-model': ['modèle logique', 'modèles logiques'],
    resource: ['ressource', 'ressources'],
    'data-type': ['type de données', 'types de données'],
    extension: ['extension', 'extensions'],
    'value-set': ['jeu de valeurs', 'jeux de valeurs'],
    'code-system': ['système de codes', 'systèmes de codes'],
    example: ['exemple', 'exemples'],
    other: ['autre définition', 'autres définitions'],
  },
);

export const guideMessages = catalogue(
  {
    title: 'Guides',
    introduction: 'Read FHIR R4 profiles and build instances that conform to them. Your data stays in this browser.',
    origins: { imported: 'Your packages', restated: 'Bundled guides', standard: 'HL7 standards' },
    originBadges: { imported: 'Imported', restated: 'Restated by Calque', standard: 'HL7 standard' },
    count: countEn,
    recentDrafts: 'Recent drafts',
    filter: 'Filter this guide',
    noMatch: 'Nothing in this guide matches',
    empty: 'This package holds no definition and no example',
    showAll: (count: number) => `Show all ${count.toLocaleString('en')}`,
    notLoaded: (id: string) => `${id} is not loaded`,
    notLoadedHelp: 'Fetch it from the registry, or drop its archive on the Packages page.',
    about: 'About this package',
    package: 'Package',
    canonical: 'Canonical URL',
    publisher: 'Publisher',
    publishedGuide: 'Published guide',
    license: 'Licence',
    dependencies: 'Dependencies',
    otherVersions: 'Other loaded versions',
    restated: "This is Calque's restatement of part of the guide. The official release takes precedence once added.",
    addOfficial: 'Add the official release',
    missingTitle: (count: number) => countEn(count, 'missing dependency', 'missing dependencies'),
    missingHelp: 'The package can be used, but whatever needs a missing package is reported as not checked.',
    problems: (count: number) => `${countEn(count, 'notice')} on reading the files`,
  },
  {
    title: 'Guides',
    introduction:
      'Lisez des profils FHIR R4 et construisez des instances conformes. Vos données restent dans ce navigateur.',
    origins: { imported: 'Vos paquets', restated: 'Guides embarqués', standard: 'Standards HL7' },
    originBadges: { imported: 'Importé', restated: 'Reformulé par Calque', standard: 'Standard HL7' },
    count: countFr,
    recentDrafts: 'Brouillons récents',
    filter: 'Filtrer ce guide',
    noMatch: 'Rien ne correspond dans ce guide',
    empty: 'Ce paquet ne contient ni définition ni exemple',
    showAll: (count: number) => `Afficher les ${count.toLocaleString('fr')}`,
    notLoaded: (id: string) => `${id} n’est pas chargé`,
    notLoadedHelp: 'Téléchargez-le depuis le registre, ou déposez son archive sur la page Paquets.',
    about: 'À propos de ce paquet',
    package: 'Paquet',
    canonical: 'URL canonique',
    publisher: 'Publié par',
    publishedGuide: 'Guide publié',
    license: 'Licence',
    dependencies: 'Dépendances',
    otherVersions: 'Autres versions chargées',
    restated: 'Calque reformule ici une partie du guide. La version officielle l’emporte dès qu’elle est ajoutée.',
    addOfficial: 'Ajouter la version officielle',
    missingTitle: (count: number) => countFr(count, 'dépendance manquante', 'dépendances manquantes'),
    missingHelp: 'Le paquet est utilisable, mais ce qui dépend d’un paquet manquant est signalé comme non vérifié.',
    problems: (count: number) => `${countFr(count, 'remarque')} à la lecture des fichiers`,
  },
);

/** HL7's packages carry no French, and some no description. */
export const standardTexts = catalogue<Readonly<Record<string, { title: string; description: string }>>>(
  {
    'hl7.fhir.r4.core': {
      title: 'FHIR R4',
      description: 'The resources, data types and terminology of FHIR Release 4.',
    },
    'hl7.fhir.uv.ips': {
      title: 'International Patient Summary',
      description: "HL7's profiles for the cross-border patient summary.",
    },
    'hl7.fhir.uv.extensions.r4': {
      title: 'FHIR extensions',
      description: 'The extensions that HL7 defines for everyone.',
    },
    'hl7.terminology.r4': {
      title: 'HL7 terminology',
      description: 'The code systems and value sets that HL7 standards share.',
    },
  },
  {
    'hl7.fhir.r4.core': {
      title: 'FHIR R4',
      description: 'Les ressources, les types de données et les terminologies de FHIR version 4.',
    },
    'hl7.fhir.uv.ips': {
      title: 'Résumé patient international (IPS)',
      description: 'Les profils d’HL7 pour le résumé patient transfrontalier.',
    },
    'hl7.fhir.uv.extensions.r4': { title: 'Extensions FHIR', description: 'Les extensions qu’HL7 définit pour tous.' },
    'hl7.terminology.r4': {
      title: 'Terminologies HL7',
      description: 'Les systèmes de codes et les jeux de valeurs communs aux standards HL7.',
    },
  },
);
