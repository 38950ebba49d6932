import type { TextRange } from '../../fhir/issue.ts';
import { PARAGRAPH } from '../text/folding.ts';
import { anyOf, finder, matcherAt } from '../text/patterns.ts';
import { firstFrom, hasAnyBetween, inTextOrder, rangeAt } from '../text/ranges.ts';
import { CUE_WORD } from '../vocabulary.ts';
import type { Layout } from './layout.ts';
import { CLOSING_COMMA, scopeEnds, triggerBefore, TURN, VISIT_VERB } from './scopes.ts';
import { FAMILIAL, findInlineHeadings } from './sections.ts';

const KIN = String.raw`(?:(?:arriere|grands?|demi)(?:-| )){0,2}(?:pere|mere|parent|frere|soeur|oncle|tante|cousine?|neveu|niece|papa|maman|fratrie)s?\b(?: [mp]aternel(?:le)?s?)?`;
/** These also name the patient (« fille de 5 ans »), unless they are someone's. */
const CHILD = String.raw`(?:petite?s?(?:-| ))?(?:fils|filles?|enfants?|mari|epoux|epouse|conjointe?|femme)\b`;
const OWN = "(?:(?:l')?une? de )?(?:son|sa|ses)(?: deux| \\d)? ";
const RELATIVE = anyOf(
  `${OWN}(?:${KIN}|${CHILD})`,
  String.raw`(?:(?:le|la|les|une?|deux|trois|\d)(?: deux)? |l')?${KIN}(?! (?:de famille|au foyer|de (?:\d|deux|trois|quatre)))`,
);

/** A relative who tells of the patient, or brings them, is not the one who is ill. */
const WITNESSES = anyOf(
  '(?:(?:a|ont|aurait) )?(?:rapport|signal|decri|constat|remarqu|not|observ|evoqu|racont|appel|consult|amen|accompagn|retrouv|trouv)[a-z]{1,4}\\b',
  "dit|disent|nous|l'|l[ea] |s'inquiet|(?:est |sont )?inquiet",
);

const OF_FAMILY = String.raw`(?: (?:medica|chirurgica|cardio|neuro|psy|onco|carcino|thrombo|allerg)[a-z-]{0,16})? (?:${FAMILIAL}|[mp]aternels?|${KIN})\b`;

/** After a cue, makes it the family's. */
export const ofFamilyAt = matcherAt(OF_FAMILY);

const findOpeners = finder(
  anyOf(
    String.raw`\b(?:${CUE_WORD}|histoire|notion|terrain|contexte)${OF_FAMILY}`,
    String.raw`\b(?<!(?:personnels|perso|medicaux|chirurgicaux)(?: et | ou | ni | ?/ ?))familiaux(?= ?:| de | d')`,
    String.raw`\b(?:heredite|(?:sur le plan|au niveau) familial|(?:du )?cote [mp]aternel)\b`,
    String.raw`(?<=(?:^|[-.,;:(*•]|\b(?:et|mais|dont|que|avec)) ?)(?<!\b(?:dure|pie)-|(?:vit|habite|venue?|vient|consulte) avec )\b${RELATIVE}(?! ${WITNESSES}| ?[),])(?:(?: est| a ete| a)? ${VISIT_VERB}\b)?`,
  ),
);

/** These bear on what comes before them as well as after. */
const findPlaces = finder(
  String.raw`(?<!\b(?:comme|vit|habite|vivant|retour|rentree?|hebergee?|sejour|vacances) )\b(?:chez ${RELATIVE}|dans (?:la|sa) (?:famille|fratrie)\b|(?:du )?cote [mp]aternel\b|dans (?:les|ses) ${CUE_WORD} familiaux\b)`,
);
const relativeAfter = matcherAt(
  String.raw`[^\n.,;()]{0,40}\( ?(?:${RELATIVE}|(?:${CUE_WORD} )?${FAMILIAL}\b)[^\n)]{0,30}\)`,
);

const BACK_TO_PATIENT = anyOf(
  TURN,
  String.raw`\b(?:(?<!du |de la )patiente?|personnels?|(?:lui|elle)-meme)\b`,
  String.raw`(?:,|\bet) ?(?:il|elle|${CUE_WORD})\b`,
);
const findListBreaks = finder(BACK_TO_PATIENT);
const findClauseBreaks = finder(anyOf(BACK_TO_PATIENT, CLOSING_COMMA, String.raw`\)|\s[-/]\s`));
const findBreaksBefore = finder(
  anyOf(TURN, CLOSING_COMMA, String.raw`\(|\s[-/]\s|\b(?:avec|chez|${CUE_WORD})\b|\bet (?:une?|notion)\b`),
);
const colonAt = matcherAt(String.raw`\.? ?:`);
const findListEnds = finder(String.raw`\n(?<=^[-*•].*\n)(?=[a-z])`);
const findParagraphs = finder(`(?<!:|familiaux)${PARAGRAPH}`);

/**
 * Gives the words that make a match a relative's, if any. A family section counts even with sections off, but then
 * only to the end of its paragraph or list.
 */
export function familyReader(layout: Layout, useSections: boolean): (match: TextRange) => TextRange | undefined {
  const { note, sections } = layout;
  const { text } = note;
  const places = findPlaces(text);
  const triggers = inTextOrder([...findOpeners(text), ...places]);
  const labels = triggers.filter(({ end }) => colonAt(text, end));
  const listEnds = scopeEnds(layout, findListBreaks(text));
  const clauseEnds = scopeEnds(layout, findClauseBreaks(text));
  const endsBefore = scopeEnds(layout, findBreaksBefore(text));
  const blockEnds = useSections
    ? []
    : [...findParagraphs(text), ...findListEnds(text).filter(({ end }) => note.isCapital(end))];
  const sectionEnds = inTextOrder([...findInlineHeadings(text), ...blockEnds]);

  const placeAfter = ({ end }: TextRange): TextRange | undefined => {
    const place = firstFrom(places, end);
    return place && !hasAnyBetween(endsBefore, end, place.start) ? place : undefined;
  };
  const bracketAfter = ({ end }: TextRange): TextRange | undefined => {
    const found = relativeAfter(text, end);
    return found && { start: text.indexOf('(', end), end: found.end };
  };
  const title = ({ start }: TextRange): TextRange | undefined => {
    const section = rangeAt(sections, start);
    const isInside = section?.kind === 'family' && !hasAnyBetween(sectionEnds, section.title.end, start);
    return isInside ? section.title : undefined;
  };
  return (match) =>
    triggerBefore(layout, triggers, clauseEnds, match) ??
    triggerBefore(layout, labels, listEnds, match) ??
    placeAfter(match) ??
    bracketAfter(match) ??
    title(match);
}
