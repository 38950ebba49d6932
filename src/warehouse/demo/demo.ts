import { DEMO_PROFILE, fhirDemo } from './fhir-demo.ts';
import { omopDemo } from './omop-demo.ts';

const VISITS = 60_000;
const ENCOUNTERS = 3000;

/** The demo's files by name, all generated, and the profile to hold each type of resource to. */
export function demo(): { files: Record<string, string>; profiles: Record<string, string> } {
  return { files: { ...omopDemo(VISITS), ...fhirDemo(ENCOUNTERS) }, profiles: { Encounter: DEMO_PROFILE } };
}
