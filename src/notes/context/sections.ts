import type { TextRange } from '../../fhir/issue.ts';
import { anyOf, finder } from '../text/patterns.ts';
import { CUE_WORD } from '../vocabulary.ts';

export type SectionKind = 'history' | 'family' | 'other';

export interface Section extends TextRange {
  readonly kind: SectionKind;
  readonly title: TextRange;
}

const SPECIALITY = anyOf(
  'personnels?|perso|medica(?:l|ux)|med|chirurgica(?:l|ux)|chir|medico(?:-| )chirurgicaux',
  '(?:gyneco(?:-| ))?obstetricaux|gynecologiques|psychiatriques|cardio-? ?vasculaires|notables|principaux|du patient',
);
const SPECIALITIES = `${SPECIALITY}(?:(?: et |, | ?/ ?| )(?:${SPECIALITY}|familiaux)){0,3}`;
export const FAMILIAL = anyOf('familia(?:l|le|les|ux)|fam');

/** The titles that only end the section before them. The story of the present illness is one: it is no history. */
const OTHER_TITLE = anyOf(
  "motifs?(?: (?:d'|de l'|de la |de |du )(?:hospitalisation|consultation|admission|entree|recours|venue|sejour))?",
  'histoire (?:de la maladie(?: actuelle)?|recente|clinique|actuelle)|hdm|hma|anamnese|(?:resume|rappel) clinique',
  'mode de vie|mdv|habitus|contexte social|facteurs de risques?(?: cardio-? ?vasculaires?)?|fdrcv|allergies|vaccinations?',
  "(?:traitements?|ttt)(?: (?:habituels?|actuels?|en cours|a domicile|d'entree|a l'entree|de sortie|a la sortie))?",
  "examens?(?: (?:cliniques?|physique))?(?: (?:d'entree|a l'entree|a l'admission|initial|de sortie))?|constantes",
  'examens? (?:complementaires?|paracliniques?)|bilan (?:biologique|paraclinique)|biologie|imagerie|resultats',
  'evolution(?: dans le service| clinique)?|prise en charge|conduite a tenir|cat|indication|actes realises',
  'conclusions?|au total|synthese|discussion|diagnostics?(?: (?:principal|retenus?|de sortie))?',
  'suivi|surveillance|consignes(?: de sortie)?|ordonnance(?: de sortie)?|prescriptions?|orientation',
);

const TITLE = anyOf(
  `(?<family>(?:${CUE_WORD}|histoire) ${FAMILIAL}|heredite)`,
  `(?<history>(?:principaux )?${CUE_WORD}(?: ${SPECIALITIES})?)`,
  `(?<familyPart>familiaux)`,
  `(?<historyPart>${SPECIALITIES})`,
  OTHER_TITLE,
);

const findTitles = finder(
  String.raw`^(?!sans |pas |0 )(?<lead>.{0,5}?)(?<![a-z])(?<title>${TITLE})(?![a-z])(?<rest>.{0,5})$`,
);

/** A known heading that shares its line with its content. It starts no section. */
export const findInlineHeadings = finder(
  String.raw`^[^a-z\n]{0,5}(?:${CUE_WORD}(?: ${SPECIALITIES})?|${SPECIALITIES}|${OTHER_TITLE}) ?:`,
);

/** Each runs from its title to the next known title. */
export function sectionsOf(text: string): Section[] {
  const heads: Omit<Section, 'end'>[] = [];
  for (const { start, groups } of findTitles(text)) {
    const { lead = '', title = '', rest = '', family, history, familyPart, historyPart } = groups;
    // « Médicaux » or « Familiaux » alone is a title only under « Antécédents ».
    if ((familyPart ?? historyPart) && (heads.at(-1)?.kind ?? 'other') === 'other') continue;
    // « ATCD familiaux : 0 » has said all that it had to.
    const isFamily = (family ?? familyPart) && !/\w/.test(rest);
    const kind = isFamily ? 'family' : (history ?? historyPart) ? 'history' : 'other';
    heads.push({ kind, start, title: { start: start + lead.length, end: start + lead.length + title.length } });
  }
  return heads.map(({ kind, title, start }, at) => ({ kind, title, start, end: heads[at + 1]?.start ?? text.length }));
}
