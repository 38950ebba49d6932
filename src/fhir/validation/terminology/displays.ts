import type { InstanceNode } from '../../formats/node.ts';
import { message } from '../../issue.ts';
import type { Concept, Designation } from '../../terminology/codes.ts';
import { displayOf, isInLanguage, primaryLanguage } from '../../terminology/displays.ts';
import { terminologyOf } from '../../terminology/terminology.ts';
import { excerpt, type RuleContext } from '../rule.ts';

/** The language that a resource, or one around it, declares. */
function declaredLanguage({ resource }: InstanceNode): string | undefined {
  return resource.text('language') ?? (resource.parent && declaredLanguage(resource.parent));
}

export const namesMatching = ({ designations }: Concept, written: string): Designation[] =>
  designations.filter(({ value }) => value.toLowerCase() === written.toLowerCase());

/** HL7 writes in English without saying so. Anyone else's unmarked display may be in any language. */
function hasNameIn({ system, designations }: Concept, language: string): boolean {
  const mayBeUnmarked = primaryLanguage(language) === 'en' || !/^http:\/\/(terminology\.)?hl7\.org\//.test(system);
  return designations.some((name) => (name.language === undefined ? mayBeUnmarked : isInLanguage(name, language)));
}

/** A bundled guide's restatement of a code system keeps one name for each code, where the original has several. */
const isRestated = ({ system }: Concept, { library }: RuleContext): boolean =>
  library.resolve('CodeSystem', system)?.package.origin === 'restated';

/** `listed` is the same code as a bound value set has it, with that value set's names. */
export function checkDisplay(
  display: InstanceNode,
  concept: Concept,
  listed: Concept | undefined,
  context: RuleContext,
): void {
  const written = display.value;
  const { code, designations } = concept;
  if (written === undefined || display.isFaulty || designations.length === 0) return;
  if (designations.length === 1 && designations[0]?.value === written) return;
  const declared = declaredLanguage(display);
  const language = declared ?? context.language ?? 'en';
  const isInOtherLanguage = (name: Designation): boolean =>
    declared !== undefined &&
    name.language !== undefined &&
    !isInLanguage(name, declared) &&
    designations.some((other) => isInLanguage(other, declared));
  if (!namesMatching(concept, written).every(isInOtherLanguage)) return;

  const expected = displayOf(concept, language) ?? '';
  const params = { code, found: excerpt(written), expected };
  const details = { remedy: { kind: 'set', value: expected } } as const;
  const isUnknown = namesMatching(concept, written).length === 0;
  const original = isUnknown ? terminologyOf(context.library).original(concept.system)?.test(code).concept : undefined;
  if (original && namesMatching(original, written).length > 0)
    return context.report('warning', display, message('display-renamed', params), details);
  const fromValueSet = listed && isUnknown ? namesMatching(listed, written) : [];
  // English is what a reader gets by default, so it says nothing of the data.
  const isUntranslated =
    (declared !== undefined || primaryLanguage(language) !== 'en') && !hasNameIn(concept, language);
  if (fromValueSet.some((name) => (name.language ? !hasNameIn(concept, name.language) : isUntranslated))) return;
  if (fromValueSet.length > 0) context.report('warning', display, message('display-from-value-set', params), details);
  else if (isUntranslated)
    context.report('unchecked', display, message('display-unchecked', { ...params, language }), details);
  else if (isRestated(concept, context))
    context.report('warning', display, message('display-restated', params), details);
  else context.report('error', display, message('display-wrong', params), details);
}
