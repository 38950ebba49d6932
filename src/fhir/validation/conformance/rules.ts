import { forType, type Rule } from '../rule.ts';
import { checkCapabilityStatement } from './capability-statement.ts';
import { checkCodeSystem } from './code-system.ts';
import { checkConceptMap } from './concept-map.ts';
import { checkImplementationGuide } from './implementation-guide.ts';
import { checkOperationDefinition } from './operation-definition.ts';
import { checkSearchParameter } from './search-parameter.ts';
import { checkStructureDefinition } from './structure-definition/structure-definition.ts';
import { checkValueSet } from './value-set.ts';

/** What definitions must meet when they are themselves the instance. */
export const CONFORMANCE_RULES: readonly Rule[] = [
  forType('StructureDefinition', checkStructureDefinition),
  forType('ValueSet', checkValueSet),
  forType('CodeSystem', checkCodeSystem),
  forType('ConceptMap', checkConceptMap),
  forType('SearchParameter', checkSearchParameter),
  forType('OperationDefinition', checkOperationDefinition),
  forType('CapabilityStatement', checkCapabilityStatement),
  forType('ImplementationGuide', checkImplementationGuide),
];
