import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = 'node_modules/hl7.fhir.r4.core';
const CONFORMANCE =
  /^(CapabilityStatement|CodeSystem|CompartmentDefinition|ConceptMap|ExampleScenario|GraphDefinition|ImplementationGuide|MessageDefinition|NamingSystem|OperationDefinition|SearchParameter|StructureDefinition|StructureMap|TerminologyCapabilities|ValueSet)-/;
const MAX_BUNDLE_LENGTH = 1_000_000;

/** The examples of the R4 specification, without conformance resources and Bundles over 1 MB. */
export function clinicalExamples(): { name: string; text: string }[] {
  return readdirSync(FOLDER)
    .filter((name) => /^[A-Z].*\.json$/.test(name) && !CONFORMANCE.test(name))
    .map((name) => ({ name, text: readFileSync(`${FOLDER}/${name}`, 'utf8') }))
    .filter(({ name, text }) => !name.startsWith('Bundle-') || text.length <= MAX_BUNDLE_LENGTH);
}
