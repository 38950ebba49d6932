import { bundleRule } from './bundles/bundle.ts';
import { CONFORMANCE_RULES } from './conformance/rules.ts';
import { attachmentRule, attachmentLimitsRule } from './data-types/attachment.ts';
import { identifierRule } from './data-types/identifier.ts';
import { limitsRule } from './data-types/limits.ts';
import { primitiveRule } from './data-types/primitives.ts';
import { invariantsRule } from './invariants/invariants.ts';
import { narrativeLinkRule } from './narrative/data-links.ts';
import { narrativeControlsRule } from './narrative/controls.ts';
import { narrativeRule } from './narrative/narrative.ts';
import { questionnaireRule } from './questionnaire/questionnaire.ts';
import { responseRule } from './questionnaire/response.ts';
import { canonicalRule } from './references/canonical.ts';
import { containedRule } from './references/contained.ts';
import { referenceRule, targetsRule } from './references/reference.ts';
import type { Rule } from './rule.ts';
import { cardinalityRule } from './structure/cardinality.ts';
import { contentRule, uniqueIdsRule } from './structure/content.ts';
import { fixedValuesRule } from './structure/fixed-values.ts';
import { definitionUrlRule, metaRule } from './structure/resource.ts';
import { typeProfilesRule } from './structure/types.ts';
import { codedValueRule } from './terminology/coded-value.ts';

/** What a type asks whatever the profile. A check that marks a node faulty spares it the ones that follow. */
export const TYPE_RULES: readonly Rule[] = [
  contentRule,
  primitiveRule,
  attachmentRule,
  identifierRule,
  narrativeRule,
  narrativeLinkRule,
  definitionUrlRule,
  metaRule,
  referenceRule,
  canonicalRule,
  containedRule,
  uniqueIdsRule,
  bundleRule,
  questionnaireRule,
  responseRule,
  ...CONFORMANCE_RULES,
];

/** What element definitions ask. These alone decide whether a value conforms to a profile. */
export const PROFILE_RULES: readonly Rule[] = [
  cardinalityRule,
  fixedValuesRule,
  codedValueRule,
  limitsRule,
  attachmentLimitsRule,
  narrativeControlsRule,
  typeProfilesRule,
  targetsRule,
  invariantsRule,
];
