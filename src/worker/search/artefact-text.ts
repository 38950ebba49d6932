import type { Artefact, ExampleSummary } from '../../fhir/packages/artefacts.ts';
import { haystack, type Haystack } from './text-match.ts';

export function artefactText({ id, name, title, url, type, description }: Artefact): Haystack {
  return haystack([id, name, title.en, title.fr], [url, type, description?.en, description?.fr]);
}

export const exampleText = ({ id, resourceType, path }: ExampleSummary): Haystack =>
  haystack([id], [resourceType, path]);
