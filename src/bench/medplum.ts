import { indexStructureDefinitionBundle, validateResource } from '@medplum/core';
import { readFileSync } from 'node:fs';

for (const name of ['profiles-types', 'profiles-resources']) {
  const path = `node_modules/@medplum/definitions/dist/fhir/r4/${name}.json`;
  indexStructureDefinitionBundle(JSON.parse(readFileSync(path, 'utf8')));
}

/** The fastest JavaScript peer, set up as its documentation says. Returns whether it accepts the resource. */
export function validateWithMedplum(text: string): boolean {
  try {
    validateResource(JSON.parse(text));
    return true;
  } catch {
    return false;
  }
}
