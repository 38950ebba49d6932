import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { libraryWith } from '../../testing/library.ts';
import { structuresOf } from '../elements/structure.ts';
import { settle } from '../pending.ts';
import { validate } from './validate.ts';

// Inputs on which other FHIR tools have been reported wrong. Each names its thread; the verdicts are model-labelled.
const read = (path) => readFileSync(new URL(`fixtures/${path}`, import.meta.url), 'utf8');

test.each(JSON.parse(read('cases.json')).cases)('$name: $why', async ({ file, supporting, profile, expected }) => {
  const library = libraryWith(...supporting.map((name) => JSON.parse(read(`files/${name}`))));
  const { issues } = await settle(() =>
    validate(read(`files/${file}`), library, { profiles: profile ? [structuresOf(library).find(profile)] : [] }),
  );
  const locations = issues.filter(({ severity }) => severity === 'error').map(({ location }) => location);
  expect(locations).toHaveLength(expected.errors.length);
  expected.errors.forEach(({ expression }, position) => expect(locations[position].startsWith(expression)).toBe(true));
});
