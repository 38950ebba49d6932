import type { ElementDefinition } from 'fhir/r4';

/** Corrects a published R4 element as HL7's own tools do. Faulty invariants are in validation/invariants/errata.ts. */
export function correctElement(element: ElementDefinition): void {
  // Required, this list of units would forbid every component that is not a quantity.
  if (element.path === 'Observation.component.value[x]' && element.binding?.valueSet?.includes('ucum-vitals-common')) {
    element.binding.strength = 'extensible';
  }
}
