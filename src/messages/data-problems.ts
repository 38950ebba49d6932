import { RESOURCE_TYPES } from '../warehouse/omop/tables.ts';
import type { Problem, ProblemCode } from '../warehouse/problem.ts';
import { catalogue, type Language } from './catalogue.ts';

type Sentences = Record<ProblemCode, (problem: Problem) => string>;

const problemMessages = catalogue<Sentences>(
  {
    'file-empty': () => 'The file holds no data.',
    'file-binary': () => 'This is not a text file. Save workbooks and Parquet files as CSV, and extract archives.',
    'file-unknown': () =>
      'Not recognised as FHIR JSON (NDJSON or Bundle), an OMOP table that a probe reads, or a saved result. A CSV file needs its header line.',
    'gzip-damaged': () => 'The gzip file is damaged or cut short.',
    'encoding-assumed': () => 'Not UTF-8, so read as Windows-1252.',
    'encoding-ambiguous': () =>
      'The accents are neither UTF-8 nor Windows-1252. Save the file as UTF-8, or name its encoding (--encoding macintosh, for instance).',
    'encoding-broken': () => 'Some bytes are not valid in the encoding of the rest of the file. Save it as UTF-8.',
    'encoding-unknown': ({ value }) =>
      `“${value}” is not a known encoding. Try windows-1252, iso-8859-15 or macintosh.`,
    'text-too-long': () => 'A JSON text over 500 MB cannot be read. Export NDJSON, with one resource a line.',
    'quote-unbalanced': () =>
      'A quoted value is not closed properly, so the lines after it cannot be told apart. Inside quotes, a quote is written twice.',
    'row-width': ({ subject, value }) => `The header has ${subject} columns, but this row has ${value}.`,
    'column-missing': ({ subject }) => `The column ${subject} is missing.`,
    'column-repeated': ({ subject }) => `The column ${subject} appears twice.`,
    'status-missing': ({ subject }) => `No ${subject} column, so every row counts.`,
    'date-invalid': ({ subject, value }) =>
      `${subject}: “${value}” is not a date. Write it as 2024-01-31 or 2024-01-31 14:30:00.`,
    'date-ambiguous': ({ value }) =>
      `No date in the file shows whether “${value}” starts with the day or the month. Choose the order (--date-order dmy or mdy).`,
    'id-missing': ({ subject }) => `${subject} is empty.`,
    'id-rounded': ({ subject, value }) =>
      `${subject}: a spreadsheet has rounded this identifier to “${value}”. Export the column as text.`,
    'number-invalid': ({ subject, value }) => `${subject}: “${value}” is not a number.`,
    'month-repeated': ({ value }) => `This series already has a row for ${value}. A key column may be missing.`,
    'json-invalid': ({ value }) => `Not valid JSON${value ? `: ${value}` : '.'}`,
    'not-a-resource': ({ value }) => `Not a FHIR resource: ${value}`,
    'table-missing': ({ subject = '' }) =>
      `This probe needs the ${subject} table${resourceFor(subject, ', or FHIR % resources')}.`,
    'parameter-unknown': ({ subject }) => `There is no parameter named ${subject}.`,
    'parameter-invalid': ({ subject, value }) => `${subject} does not accept ${value}.`,
    'pattern-invalid': ({ value }) => `“${value}” is not a valid regular expression.`,
    'pattern-unportable': ({ subject, value }) =>
      `“${value}” uses ${subject}, which the databases do not all read alike. Look-arounds, back-references, flags and named classes are not available.`,
    'group-unavailable': ({ subject, value }) => `This probe cannot split by ${subject}. It offers: ${value}.`,
    'level-unavailable': ({ subject, value }) =>
      `With these tables, this probe cannot count at the ${subject} level. It offers: ${value}.`,
    'window-empty': () => 'The end must come after the start.',
    'window-too-long': ({ subject, value }) =>
      `The dates run from ${subject} to ${value}. Give a start and an end to leave out the stray ones.`,
    'nothing-counted': () => 'No record matches. Check the period, the levels, the site filters and the patterns.',
    'nothing-checked': () => 'This probe counts the results of a conformance check. Check some FHIR resources first.',
    'element-unknown': ({ value }) =>
      `No profile checked has the element “${value}”. Give an element id, such as Encounter.period.end.`,
    'element-missing': () => 'Choose the element to follow (--element Encounter.period.end, for instance).',
    'profile-unfit': ({ value }) => `${value} is not a profile of a resource.`,
    'database-failed': ({ subject, value }) => `${subject} failed: ${value}`,
    'database-unavailable': ({ value }) =>
      `The database engine could not start${value ? ` (${value})` : ''}. It needs a connection the first time.`,
    'postgres-address': () => 'A PostgreSQL address looks like postgresql://user@host:5432/database.',
    cancelled: () => 'Cancelled.',
  },
  {
    'file-empty': () => 'Le fichier ne contient aucune donnée.',
    'file-binary': () =>
      'Ce n’est pas un fichier texte. Enregistrez les classeurs et les fichiers Parquet en CSV, et décompressez les archives.',
    'file-unknown': () =>
      'Ce n’est ni du JSON FHIR (NDJSON ou Bundle), ni une table OMOP utile à une sonde, ni un résultat enregistré. Un fichier CSV doit avoir sa ligne d’en-tête.',
    'gzip-damaged': () => 'Le fichier gzip est endommagé ou tronqué.',
    'encoding-assumed': () => 'Le fichier n’est pas en UTF-8 : il a été lu en Windows-1252.',
    'encoding-ambiguous': () =>
      'Les accents ne sont ni en UTF-8 ni en Windows-1252. Enregistrez le fichier en UTF-8, ou indiquez son encodage (--encoding macintosh, par exemple).',
    'encoding-broken': () => 'Des octets sont invalides dans l’encodage du reste du fichier. Enregistrez-le en UTF-8.',
    'encoding-unknown': ({ value }) =>
      `L’encodage « ${value} » est inconnu. Essayez windows-1252, iso-8859-15 ou macintosh.`,
    'text-too-long': () =>
      'Un texte JSON de plus de 500 Mo ne peut pas être lu. Exportez du NDJSON, à raison d’une ressource par ligne.',
    'quote-unbalanced': () =>
      'Une valeur entre guillemets est mal refermée : les lignes suivantes ne se distinguent plus. Dans une telle valeur, un guillemet s’écrit deux fois.',
    'row-width': ({ subject, value }) => `L’en-tête a ${subject} colonnes, mais cette ligne en a ${value}.`,
    'column-missing': ({ subject }) => `Il manque la colonne ${subject}.`,
    'column-repeated': ({ subject }) => `La colonne ${subject} figure deux fois.`,
    'status-missing': ({ subject }) => `Pas de colonne ${subject} : toutes les lignes comptent.`,
    'date-invalid': ({ subject, value }) =>
      `${subject} : « ${value} » n’est pas une date. Écrivez 2024-01-31 ou 2024-01-31 14:30:00.`,
    'date-ambiguous': ({ value }) =>
      `Aucune date du fichier n’indique si « ${value} » commence par le jour ou par le mois. Choisissez l’ordre (--date-order dmy ou mdy).`,
    'id-missing': ({ subject }) => `${subject} est vide.`,
    'id-rounded': ({ subject, value }) =>
      `${subject} : un tableur a arrondi cet identifiant en « ${value} ». Exportez la colonne en texte.`,
    'number-invalid': ({ subject, value }) => `${subject} : « ${value} » n’est pas un nombre.`,
    'month-repeated': ({ value }) => `Cette série a déjà une ligne pour ${value}. Il manque peut-être une colonne clé.`,
    'json-invalid': ({ value }) => `JSON invalide${value ? ` : ${value}` : '.'}`,
    'not-a-resource': ({ value }) => `Ce n’est pas une ressource FHIR : ${value}`,
    'table-missing': ({ subject = '' }) =>
      `Cette sonde a besoin de la table ${subject}${resourceFor(subject, ', ou de ressources FHIR %')}.`,
    'parameter-unknown': ({ subject }) => `Aucun paramètre ne s’appelle ${subject}.`,
    'parameter-invalid': ({ subject, value }) => `${subject} n’accepte pas ${value}.`,
    'pattern-invalid': ({ value }) => `« ${value} » n’est pas une expression régulière valide.`,
    'pattern-unportable': ({ subject, value }) =>
      `« ${value} » utilise ${subject}, que les bases de données ne lisent pas toutes de la même façon. Les assertions, les références arrière, les options et les classes nommées ne sont pas disponibles.`,
    'group-unavailable': ({ subject, value }) =>
      `Cette sonde ne peut pas ventiler par ${subject}. Elle propose : ${value}.`,
    'level-unavailable': ({ subject, value }) =>
      `Avec ces tables, cette sonde ne peut pas compter au niveau ${subject}. Elle propose : ${value}.`,
    'window-empty': () => 'La fin doit être postérieure au début.',
    'window-too-long': ({ subject, value }) =>
      `Les dates vont de ${subject} à ${value}. Indiquez un début et une fin pour écarter les dates aberrantes.`,
    'nothing-counted': () =>
      'Aucun enregistrement ne correspond. Vérifiez la période, les niveaux, les filtres de sites et les motifs.',
    'nothing-checked': () =>
      'Cette sonde compte les résultats d’un contrôle de conformité. Contrôlez d’abord des ressources FHIR.',
    'element-unknown': ({ value }) =>
      `Aucun profil contrôlé n’a l’élément « ${value} ». Indiquez l’id d’un élément, comme Encounter.period.end.`,
    'element-missing': () => 'Choisissez l’élément à suivre (--element Encounter.period.end, par exemple).',
    'profile-unfit': ({ value }) => `${value} n’est pas un profil de ressource.`,
    'database-failed': ({ subject, value }) => `Échec de ${subject} : ${value}`,
    'database-unavailable': ({ value }) =>
      `Le moteur de base de données n’a pas pu démarrer${value ? ` (${value})` : ''}. Une connexion est nécessaire la première fois.`,
    'postgres-address': () => 'Une adresse PostgreSQL a la forme postgresql://utilisateur@hôte:5432/base.',
    cancelled: () => 'Annulé.',
  },
);

function resourceFor(table: string, clause: string): string {
  const type = RESOURCE_TYPES[table];
  return type ? clause.replace('%', type) : '';
}

const placeMessages = catalogue(
  { line: (line: number) => `line ${line}`, placed: (place: string, sentence: string) => `${place}: ${sentence}` },
  { line: (line) => `ligne ${line}`, placed: (place, sentence) => `${place} : ${sentence}` },
);

export function describePlace({ file, line }: Pick<Problem, 'file' | 'line'>, language: Language): string {
  return [file, line && placeMessages[language].line(line)].filter(Boolean).join(', ');
}

export function describeProblem(problem: Problem, language: Language): string {
  const [place, sentence] = [describePlace(problem, language), problemMessages[language][problem.code](problem)];
  return place ? placeMessages[language].placed(place, sentence) : sentence;
}
